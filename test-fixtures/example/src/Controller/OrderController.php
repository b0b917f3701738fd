<?php

declare(strict_types=1);

namespace App\Controller;

use App\Model\Order;
use App\Repository\Orders;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerInterface;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Annotation\Route;

#[Route('/orders', name: 'order_')]
final class OrderController
{
    private const LIST_GROUPS = ['list'];

    public function __construct(private readonly SerializerInterface $serializer)
    {
    }

    #[Route('', name: 'list', methods: ['GET'])]
    public function list(Request $request, Orders $orders): JsonResponse
    {
        $groups = self::LIST_GROUPS;
        if ($request->query->getBoolean('full')) {
            $groups[] = 'Default';
        }
        $items = $orders->recent();

        return $this->respond(['items' => $items, 'total' => count($items)], $groups);
    }

    #[Route('/{id}', name: 'show', methods: ['GET'])]
    public function show(Order $order): JsonResponse
    {
        return $this->respond($order, ['Default']);
    }

    /** @param list<string> $groups */
    private function respond(mixed $data, array $groups): JsonResponse
    {
        $context = SerializationContext::create()->setGroups($groups)->setVersion('2.0');

        return JsonResponse::fromJsonString($this->serializer->serialize($data, 'json', $context));
    }
}
