<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

final class ProbeHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Probe',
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
            (bool) $data,
            !$data,
            empty($data),
            boolval($data),
            intval($data),
            (float) $data,
            $data == '5',
            $data == 5,
            $data != null,
            $data == true,
            $data > 4.5,
            sprintf('%d|%s|%.1f', $data, $data, $data),
            in_array($data, ['5']),
            is_numeric($data),
            is_object($data),
            \strlen((string) $data),
            $data ? 1 : 0,
            isset($data->x),
            isset($data['k']),
            (string) $data['k'],
            (array) $data->attributes(),
            \count($data->x),
            $data->x->count(),
            (string) $data->x->y,
            max(1, (int) $data),
            array_filter([$data]) ? 1 : 0,
            "$data",
            json_encode($data),
        ];
    }
}
