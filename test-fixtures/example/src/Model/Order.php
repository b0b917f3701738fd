<?php

declare(strict_types=1);

namespace App\Model;

use JMS\Serializer\Annotation as Serializer;

class Order
{
    #[Serializer\SerializedName('order_id')]
    #[Serializer\Groups(['Default', 'list'])]
    private int $id;

    #[Serializer\Type("DateTimeImmutable<'Y-m-d H:i'>")]
    private \DateTimeImmutable $placedAt;

    #[Serializer\Groups(['Default', 'list'])]
    private OrderStatus $status;

    private Customer $customer;

    #[Serializer\Type('array<App\Model\OrderLine>')]
    private array $lines = [];

    #[Serializer\Since('2.0')]
    private ?string $giftMessage = null;

    #[Serializer\Exclude]
    private string $paymentToken;

    #[Serializer\VirtualProperty]
    public function getItemCount(): int
    {
        return array_sum(array_map(fn (OrderLine $line) => $line->quantity, $this->lines));
    }
}
