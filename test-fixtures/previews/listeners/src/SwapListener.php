<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;

final class SwapListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            [
                'event' => 'serializer.pre_deserialize',
                'method' => 'notify',
                'class' => Swapped::class,
                'format' => 'xml',
            ],
        ];
    }

    public function notify(PreDeserializeEvent $event): void
    {
        $event->setData(new \SimpleXMLElement('<x><a>' . $event->getData()['v'] . '</a></x>'));
    }
}
