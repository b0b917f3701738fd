<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class FullHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Full',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Full',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $context->stopVisiting($value);
        $result = $context->getNavigator()->accept($value, ['name' => \get_class($value), 'params' => []]);
        $context->startVisiting($value);
        return \is_array($result)
            ? ['data' => $result, 'kind' => (new \ReflectionClass($value))->getShortName()]
            : $result;
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        return $context
            ->getNavigator()
            ->accept(\is_array($data) ? $data['data'] : $data, ['name' => Author::class]);
    }
}
