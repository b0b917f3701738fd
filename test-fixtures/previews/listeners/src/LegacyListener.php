<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\EventDispatcher\PreDeserializeEvent;

final class LegacyListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return [['event' => 'serializer.pre_deserialize', 'method' => 'notify', 'class' => Legacy::class]];
    }

    public function notify(PreDeserializeEvent $event): void
    {
        $data = $event->getData();
        if ($data instanceof \SimpleXMLElement) {
            if (!isset($data->full_name)) {
                $data->addChild('full_name', $data->first . ' ' . $data->last);
            } else {
                $data->full_name = strtoupper((string) $data->full_name);
            }
            unset($data->tags);
            return;
        }
        if (\is_string($data)) {
            $data = ['full_name' => $data];
        }
        $data = array_change_key_case($data);
        array_walk_recursive($data, static function (&$value) {
            $value = \is_string($value) ? trim($value) : $value;
        });
        $data['tags'] = (array) ($data['tags'] ?? null);
        $event->setData($data);
    }
}
