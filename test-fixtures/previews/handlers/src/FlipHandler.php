<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class FlipHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Flip',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Flip',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $table = \constant($type['params'][0]);
        $flipped = array_flip(array_filter($table, 'is_string'));
        return $context->getNavigator()->accept($flipped[$value] ?? null);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $table = json_decode($type['params'][0], true);
        if (JSON_ERROR_NONE !== json_last_error()) {
            $table = \constant($type['params'][0]);
        }
        return $table[$data] ?? $data;
    }
}
