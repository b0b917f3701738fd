<?php

namespace App\Service;

use Doctrine\ORM\Tools\Pagination\Paginator;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\SerializationContext;

class PaginatorHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        return [['type' => Paginator::class, 'format' => 'json', 'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION, 'method' => 'write']];
    }

    public function write($visitor, Paginator $page, array $type, SerializationContext $context): array
    {
        $context->stopVisiting($page);
        $items = $context->getNavigator()->accept(iterator_to_array($page));
        $context->startVisiting($page);

        return ['items' => $items, 'total' => \count($page)];
    }
}
