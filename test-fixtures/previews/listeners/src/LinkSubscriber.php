<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\Event;
use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\Events;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\Metadata\PropertyMetadata;
use JMS\Serializer\Metadata\StaticPropertyMetadata;
use JMS\Serializer\XmlSerializationVisitor;

final class LinkSubscriber implements EventSubscriberInterface
{
    private array $seen = [];

    public static function getSubscribedEvents()
    {
        return [
            ['event' => Events::PRE_SERIALIZE, 'class' => Linked::class],
            ['event' => Events::POST_SERIALIZE, 'class' => Linked::class, 'priority' => 9],
            [
                'event' => Events::POST_SERIALIZE,
                'class' => Linked::class,
                'method' => 'typed',
                'priority' => -9,
            ],
            ['event' => Events::POST_SERIALIZE, 'class' => '\App\Linked', 'method' => 'never'],
            ['event' => Events::POST_SERIALIZE, 'class' => 'app\linked', 'method' => 'never'],
        ];
    }
    public function onSerializerPreSerialize(Event $event, string $name, string $class, string $format)
    {
        $this->seen[$event->getObject()->id] = "$name $class $format";
    }
    public function onSerializerPostSerialize(ObjectEvent $event)
    {
        $visitor = $event->getVisitor();
        $text = $this->seen[$event->getObject()->id];
        if ($visitor instanceof XmlSerializationVisitor) {
            $link = $visitor->getDocument()->createElementNS('http://www.w3.org/2005/Atom', 'atom:link');
            $link->setAttribute('href', $text);
            $visitor->getCurrentNode()->insertBefore($link, $visitor->getCurrentNode()->firstChild);
            foreach ($visitor->getCurrentNode()->getElementsByTagName('id') as $id) {
                $id->setAttribute('seen', '1');
            }
        } else {
            $visitor->setData('seen', $text);
        }
    }
    public function typed(ObjectEvent $event)
    {
        $property = new StaticPropertyMetadata(Linked::class, 'when', null, ['g']);
        $property->setType(['name' => 'DateTime', 'params' => ['Y']]);
        $event->getVisitor()->visitProperty($property, new \DateTime('2001-02-03'));
        $plain = new PropertyMetadata(Linked::class, 'id');
        $plain->serializedName = 'again';
        $event->getVisitor()->visitProperty($plain, 5);
    }
}
