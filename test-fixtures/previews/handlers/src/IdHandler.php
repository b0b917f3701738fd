<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\Exception\SkipHandlerException;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class IdHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => Id::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => Id::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        if ('skip' === $value->v) {
            throw new SkipHandlerException();
        }
        return '' === $value->v ? null : $visitor->visitString($value->v, $type);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        if (\is_array($data) || isset($data->v)) {
            throw new SkipHandlerException('object form');
        }
        return null === $data ? new Id('null') : new Id((string) $data);
    }
}
