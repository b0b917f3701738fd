<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;

final class DogListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            [
                'event' => 'serializer.post_serialize',
                'method' => 'notify',
                'class' => Dog::class,
                'format' => 'json',
            ],
        ];
    }

    public function notify(ObjectEvent $event): void
    {
        $visitor = $event->getVisitor();
        $visitor->setData('name', $visitor->hasData('age') ? 'aged' : null);
        $visitor->setData('7', new \ArrayObject());
        $event->stopPropagation();
    }
}
