<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreSerializeEvent;
use JMS\Serializer\Exception\NotAcceptableException;
use JMS\Serializer\Metadata\StaticPropertyMetadata;

final class SecretListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.pre_serialize', 'method' => 'notify', 'class' => Secret::class]];
    }

    public function notify(PreSerializeEvent $event): void
    {
        $secret = $event->getObject();
        $secret->text = str_pad('', \strlen($secret->text), '*');
        match ($secret->mode) {
            1 => $event->setType('string'),
            2 => $event->setType('stdClass'),
            3 => $event->setType(Animal::class),
            4 => throw new NotAcceptableException(),
            5 => $event->getContext()->setGroups(['x']),
            6 => $event->getContext()->setAttribute('a', 1),
            7 => $event->getContext()->setVersion('2')->enableMaxDepthChecks(),
            8 => $event->getVisitor()->visitProperty(new StaticPropertyMetadata('', 'early', null), 1),
            default => null,
        };
    }
}
