<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreSerializeEvent;

final class DateListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.pre_serialize', 'method' => 'notify', 'class' => 'DateTime']];
    }

    public function notify(PreSerializeEvent $event): void
    {
        $event->setType('DateTime', ['d/m/Y']);
    }
}
