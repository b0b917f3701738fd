<?php

declare(strict_types=1);

namespace App\Serializer;

use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

/** Writes a value as its key in the table that the type's parameter names. */
final class MappingTableHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $subject = ['type' => 'MappingTable', 'format' => $format];
            $methods[] = $subject + ['direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION, 'method' => 'write'];
            $methods[] = $subject + ['direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION, 'method' => 'read'];
        }

        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, mixed $value, array $type): mixed
    {
        $key = array_search($value, constant($type['params'][0]), true);

        return $key === false ? null : $visitor->visitString((string) $key, $type);
    }

    public function read(DeserializationVisitorInterface $visitor, mixed $key, array $type): mixed
    {
        return constant($type['params'][0])[(string) $key] ?? null;
    }
}
