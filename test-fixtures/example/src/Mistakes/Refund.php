<?php

declare(strict_types=1);

namespace App\Mistakes;

use App\Model\Order;
use JMS\Serializer\Annotation\Type;

/** Three mistakes that PHP itself does not notice. */
class Refund
{
    #[Type('Order')]
    private Order $order;

    #[Type('array<App\Model\OrderLien>')]
    private array $lines = [];

    #[Exclude]
    private string $bankAccount;
}
