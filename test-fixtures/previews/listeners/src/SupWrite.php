<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\Metadata\StaticPropertyMetadata;

final class SupWrite implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.post_serialize', 'method' => 'notify', 'class' => Sup::class]];
    }

    public function notify(ObjectEvent $event): void
    {
        $event->getVisitor()->visitProperty(new StaticPropertyMetadata('', 'sup', null), 1);
    }
}
