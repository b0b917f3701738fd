<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

final class KidsHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Kids',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $result = [];
        foreach ($data->children() as $name => $child) {
            $result[$name][] = isset($child['id']) ? (int) $child['id'] : trim((string) $child);
        }
        foreach ($data->attributes() as $name => $value) {
            $result['@' . $name] = "$value";
        }
        return $result + [
            'n' => count($data),
            'first' => (string) $data->item[0],
            'empty' => empty($data->none),
            'eq' => $data->item == 'a',
            'name' => $data->getName(),
            'int' => intval($data->item[1]),
        ];
    }
}
