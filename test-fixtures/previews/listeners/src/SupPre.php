<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;

final class SupPre implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            [
                'event' => 'serializer.pre_deserialize',
                'method' => 'notify',
                'class' => Sup::class,
                'format' => 'json',
            ],
        ];
    }

    public function notify(PreDeserializeEvent $event): void
    {
        $event->setData($event->getData() + ['t' => 'a']);
    }
}
