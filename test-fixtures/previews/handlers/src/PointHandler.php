<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class PointHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => Point::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => Point::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        if ('json' === $context->getFormat()) {
            return (object) ['type' => 'Point', 'coordinates' => [$value->lng, $value->lat]];
        }
        $document = $visitor->getDocument();
        $fragment = $document->createDocumentFragment();
        foreach (get_object_vars($value) as $name => $number) {
            $fragment->appendChild($document->createElement($name, (string) $number));
        }
        return $fragment;
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        if (\is_array($data)) {
            return new Point(...array_reverse($data['coordinates']));
        }
        return new Point((float) $data->lat, floatval($data->lng));
    }
}
