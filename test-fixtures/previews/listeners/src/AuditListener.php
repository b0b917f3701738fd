<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\Metadata\StaticPropertyMetadata;

final class AuditListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [
            ['event' => 'serializer.post_serialize', 'method' => 'notify', 'interface' => Audited::class],
        ];
    }

    public function notify(ObjectEvent $event): void
    {
        $visitor = $event->getVisitor();
        $visitor->visitProperty(new StaticPropertyMetadata('', 'auditType', null), $event->getType()['name']);
        $visitor->visitProperty(new StaticPropertyMetadata('', 'nothing', null), null);
        $visitor->visitProperty(new StaticPropertyMetadata('', 'list', null), ['a' => 1, 'b' => [2, null]]);
    }
}
