<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\Exception\SkipHandlerException;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class StampHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'DateTimeImmutable',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'DateTimeImmutable',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        if ($type['params']) {
            throw new SkipHandlerException();
        }
        return $visitor->visitInteger(
            $value->getTimestamp() * 1000 + intdiv((int) $value->format('u'), 1000),
            $type,
        );
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        return (new \DateTimeImmutable('@' . intdiv((int) $data, 1000)))->setTimezone(
            new \DateTimeZone('Asia/Tokyo'),
        );
    }
}
