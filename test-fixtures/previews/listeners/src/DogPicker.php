<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;

final class DogPicker implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.pre_deserialize', 'method' => 'notify', 'class' => Animal::class]];
    }

    public function notify(PreDeserializeEvent $event): void
    {
        $data = $event->getData();
        if (\is_array($data) ? isset($data['good']) : isset($data->good)) {
            $event->setType(Dog::class);
        }
    }
}
