<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\ObjectEvent;
use JMS\Serializer\Metadata\StaticPropertyMetadata;

final class SubWrite implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.post_serialize', 'method' => 'notify', 'class' => SubA::class]];
    }

    public function notify(ObjectEvent $event): void
    {
        $p = new StaticPropertyMetadata('', 't', null);
        $event->getVisitor()->visitProperty($p, 'again');
        $q = new StaticPropertyMetadata('', 'in', null);
        $q->inline = true;
        $event->getVisitor()->visitProperty($q, new Item());
        $r = new StaticPropertyMetadata('', 'l', null);
        $r->xmlCollection = true;
        $r->xmlEntryName = 'x';
        $r->type = ['name' => 'array', 'params' => [['name' => 'string', 'params' => []]]];
        $event->getVisitor()->visitProperty($r, [3 => 1]);
        $s = new StaticPropertyMetadata('', 'secret', null, ['admin']);
        $strategy = $event->getContext()->getExclusionStrategy();
        if (null === $strategy || !$strategy->shouldSkipProperty($s, $event->getContext())) {
            $event->getVisitor()->visitProperty($s, 1);
        }
    }
}
