<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class InfoHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Info',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Info',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $top = $context->getMetadataStack()->top();
        $info = [
            'name' => $top->name,
            'as' => $top->serializedName,
            'depth' => $context->getDepth(),
            'stack' => \count($context->getMetadataStack()),
            'set' => $context->getVisitingSet()->count(),
            'owner' => \get_class($context->getObject()),
            'groups' => $context->hasAttribute('groups') ? $context->getAttribute('groups') : null,
            'null' => $context->shouldSerializeNull(),
            'init' => $context->getInitialType(),
            'type' => $type,
            'second' => $context->getMetadataStack()[1]->name,
        ];
        return $visitor->visitString(json_encode($info), $type);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        return [
            $context->getDepth(),
            $context->getCurrentPath(),
            $context->getDirection(),
            \get_class($visitor->getCurrentObject()),
            $visitor::class,
        ];
    }
}
