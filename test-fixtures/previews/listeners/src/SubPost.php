<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;

final class SubPost implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.post_deserialize', 'method' => 'notify', 'class' => SubA::class]];
    }

    public function notify(ObjectEvent $event): void
    {
        $event->getObject()->n *= 2;
        $event->getObject()->n += \strlen($event->getType()['name']);
    }
}
