<?php

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\Metadata\VirtualPropertyMetadata;

class SignListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents()
    {
        return [['event' => 'serializer.post_serialize', 'class' => Sign::class, 'method' => 'describe']];
    }

    public function describe($event)
    {
        $class = new \ReflectionClass($event->getObject());
        $facts = [$event->getContext()->getMetadataFactory()->getMetadataForClass(Sign::class)->discriminatorValue];
        foreach ($class->getAttributes() as $attribute) {
            $facts[] = [$attribute->getName(), $attribute->getArguments()];
        }
        foreach ($class->getProperties() as $property) {
            $type = $property->getType();
            $facts[] = [(string) $type, $type->getName(), $type->isBuiltin(), $type->allowsNull()];
            foreach ($property->getAttributes(Shortened::class) as $attribute) {
                $facts[] = $attribute->newInstance();
            }
        }
        $virtual = new VirtualPropertyMetadata(Sign::class, 'getFacts');
        $virtual->serializedName = $virtual->name;
        $event->getVisitor()->visitProperty($virtual, $facts);
    }
}
