<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;
use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Metadata\StaticPropertyMetadata;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class ShapeHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => Shape::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => Shape::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $metadata = $context->getMetadataFactory()->getMetadataForClass($value::class);
        $visitor->startVisitingObject($metadata, $value, $type);
        $kind = new StaticPropertyMetadata($value::class, 'kind', null);
        $kind->xmlAttribute = true;
        $visitor->visitProperty($kind, lcfirst(substr(strrchr($value::class, '\\'), 1)));
        foreach ($metadata->propertyMetadata as $property) {
            $visitor->visitProperty($property, $value->{$property->name});
        }
        return $visitor->endVisitingObject($metadata, $value, $type);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $class = __NAMESPACE__ . '\\' . ucfirst((string) $data['kind']);
        if (!is_subclass_of($class, Shape::class)) {
            throw new \JMS\Serializer\Exception\RuntimeException("Unknown shape {$data['kind']}");
        }
        return $context->getNavigator()->accept($data, ['name' => $class, 'params' => []]);
    }
}
