<?php

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;

class StileListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents()
    {
        return [
            ['event' => 'serializer.pre_serialize', 'class' => Stile::class, 'method' => 'stop'],
            ['event' => 'serializer.post_serialize', 'class' => Stile::class, 'method' => 'stop'],
        ];
    }

    public function stop($event, string $name)
    {
        if ($name === 'serializer.' . $event->getObject()->stopAt) {
            $event->stopPropagation();
        }
    }
}
