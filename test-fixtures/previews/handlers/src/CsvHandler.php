<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class CsvHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Csv',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Csv',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        return $visitor->visitString(implode($type['params'][0] ?? ',', $value), []);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $text = trim($visitor->visitString($data, []));
        return '' === $text ? [] : array_map('trim', explode($type['params'][0] ?? ',', $text));
    }
}
