<?php

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\XmlSerializationVisitor;

class FerryListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.post_serialize', 'class' => Ferry::class, 'method' => 'extend']];
    }

    public function extend(ObjectEvent $event): void
    {
        $visitor = $event->getVisitor();
        $alias = clone $event->getContext()->getMetadataFactory()->getMetadataForClass(Ferry::class)->propertyMetadata['name'];
        $alias->serializedName = 'alias';
        $visitor->visitProperty($alias, 12);
        if ($visitor instanceof XmlSerializationVisitor) {
            $node = $visitor->getCurrentNode();
            $node->setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:f', 'urn:ferry');
            $flag = $node->ownerDocument->createElementNS('urn:ferry', 'f:flag');
            $flag->nodeValue = $node->nodeName;
            $node->insertBefore($flag, $node->firstChild);
        }
    }
}
