<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

final class CastHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Cast',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        return array_map('strval', (array) $data);
    }
}
