<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;

final class DateReader implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            [
                'event' => 'serializer.pre_deserialize',
                'method' => 'notify',
                'class' => 'DateTime',
                'format' => 'json',
            ],
        ];
    }

    public function notify(PreDeserializeEvent $event): void
    {
        $event->setData($event->getData() . ' 00:00:00');
        $event->setType('DateTime', ['d/m/Y H:i:s', 'Europe/Rome']);
    }
}
