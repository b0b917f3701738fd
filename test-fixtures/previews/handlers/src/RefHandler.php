<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class RefHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Ref',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Ref',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        if (is_iterable($value)) {
            $ids = [];
            foreach ($value as $item) {
                $ids[] = $item->id;
            }
            return $visitor->visitArray($ids, [
                'name' => 'array',
                'params' => [['name' => 'int', 'params' => []]],
            ]);
        }
        return $visitor->visitInteger($value->id, $type);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $class = $type['params'][0]['name'] ?? $type['params'][0];
        $object = new $class();
        $object->id = (int) $data;
        return $object;
    }
}
