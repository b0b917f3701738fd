<?php

namespace App;

use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Metadata\PropertyMetadata;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\Visitor\SerializationVisitorInterface;
use JMS\Serializer\XmlSerializationVisitor;

class RouteHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $writing = GraphNavigatorInterface::DIRECTION_SERIALIZATION;

        return [
            ['type' => 'Stops', 'format' => 'xml', 'direction' => $writing, 'method' => 'writeStops'],
            ['type' => 'Stops', 'format' => 'xml', 'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION, 'method' => 'readStops'],
            ['type' => 'Raw', 'format' => 'xml', 'direction' => $writing, 'method' => 'writeRaw'],
            ['type' => 'Raw', 'format' => 'json', 'direction' => $writing, 'method' => 'writeRaw'],
            ['type' => 'Wrapped', 'format' => 'json', 'direction' => $writing, 'method' => 'wrap'],
            ['type' => 'Probe', 'format' => 'json', 'direction' => $writing, 'method' => 'probe'],
            ['type' => 'DateTimeImmutable', 'format' => 'json', 'direction' => $writing, 'method' => 'writeDay'],
        ];
    }

    public function writeStops(XmlSerializationVisitor $visitor, array $stops)
    {
        $list = $visitor->getDocument()->createElementNS('urn:stops', 's:stops');
        foreach ($stops as $code => $name) {
            $stop = $list->appendChild($visitor->getDocument()->createElementNS('urn:stops', 's:stop', $name));
            $stop->setAttribute('code', $code);
        }
        $list->appendChild($visitor->getDocument()->createComment(' end '));

        return $list;
    }

    public function readStops($visitor, \SimpleXMLElement $data): array
    {
        $stops = [];
        foreach ($data->children('s', true)->stops->stop as $name => $stop) {
            $stops[(string) $stop->attributes()->code] = "$name {$stop->getName()} $stop";
        }

        return $stops + ['plain' => isset($data->plain), 'any' => !empty($data->plain), 'truthy' => (bool) $data->plain, 'count' => count($data)];
    }

    public function writeRaw($visitor, $value)
    {
        return $value;
    }

    public function wrap(SerializationVisitorInterface $visitor, object $value, array $type, SerializationContext $context)
    {
        $context->stopVisiting($value);
        $data = $context->getNavigator()->accept($value, $type['params'][0]);
        $context->startVisiting($value);
        $data['wrapped'] = $type['params'][1];

        return $data;
    }

    public function probe($visitor, $value, array $type, SerializationContext $context): array
    {
        $property = $context->getMetadataStack()->top();
        $class = $context->getMetadataFactory()->getMetadataForClass($property->class);
        $strategy = $context->getExclusionStrategy();

        return [
            'name' => $property->serializedName,
            'stack' => array_map(fn ($frame) => $frame instanceof PropertyMetadata, iterator_to_array($context->getMetadataStack(), false)),
            'visible' => array_keys(array_filter($class->propertyMetadata, fn ($p) => !$strategy?->shouldSkipProperty($p, $context))),
            'groups' => $context->hasAttribute('groups') ? $context->getAttribute('groups') : null,
            'nulls' => $context->shouldSerializeNull(),
            'format' => $context->getFormat(),
            'object' => get_class($context->getObject()),
        ];
    }

    public function writeDay(SerializationVisitorInterface $visitor, \DateTimeInterface $day, array $type)
    {
        return $visitor->visitString($day->format('l'), $type);
    }
}
