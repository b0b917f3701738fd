<?php

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\Events;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;
use JMS\Serializer\EventDispatcher\PreSerializeEvent;
use JMS\Serializer\JsonSerializationVisitor;
use JMS\Serializer\Metadata\StaticPropertyMetadata;

class Listeners implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            ['event' => Events::PRE_SERIALIZE, 'class' => Depot::class, 'format' => 'json', 'method' => 'hide'],
            ['event' => Events::POST_SERIALIZE, 'interface' => Audited::class, 'method' => 'stamp'],
            ['event' => Events::POST_SERIALIZE, 'class' => Depot::class, 'method' => 'sign'],
            ['event' => Events::PRE_DESERIALIZE, 'class' => Driver::class, 'format' => 'json'],
            ['event' => Events::POST_DESERIALIZE, 'class' => Driver::class, 'method' => 'loaded'],
        ];
    }

    public function hide(PreSerializeEvent $event): void
    {
        if ($event->getObject()->secret) {
            $event->setType(Audited::class);
        }
    }

    public function stamp(ObjectEvent $event, string $name, string $class, string $format): void
    {
        $stamp = new StaticPropertyMetadata($class, 'stamp', null);
        $stamp->xmlAttribute = true;
        $stamp->setType(['name' => 'string', 'params' => []]);
        $event->getVisitor()->visitProperty($stamp, 7);
        if ('' === $event->getObject()->city) {
            $event->stopPropagation();
        }
    }

    public function sign(ObjectEvent $event): void
    {
        $visitor = $event->getVisitor();
        if ($visitor instanceof JsonSerializationVisitor) {
            $visitor->setData('city', $visitor->hasData('city') ? 'replaced' : null);
        }
        $signature = new StaticPropertyMetadata('', 'signature', null);
        $signature->inline = true;
        $visitor->visitProperty($signature, ['by' => $event->getType()['name'], 'none' => null]);
    }

    public function onSerializerPreDeserialize(PreDeserializeEvent $event): void
    {
        $data = $event->getData();
        if (is_int($data)) {
            $event->setType(Money::class);
        } elseif (is_string($data)) {
            $event->setData(['name' => ucfirst($data)]);
        }
    }

    public function loaded(ObjectEvent $event): void
    {
        $event->getObject()->log[] = 'listener at depth ' . $event->getContext()->getDepth();
    }
}
