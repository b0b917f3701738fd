<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

final class Walk2Handler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Walk2',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        return [
            $data->item->attributes()->id == 'a',
            $data->item[0] == $data->item[1],
            (string) $data->{'a-b'},
            $data->item[5] ?? 'none',
            (string) ($data->none ?? 'd'),
            $data['no'],
        ];
    }
}
