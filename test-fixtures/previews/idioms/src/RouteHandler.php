<?php

namespace App;

use JMS\Serializer\Handler\ArrayCollectionHandler;
use JMS\Serializer\Handler\EnumHandler;
use JMS\Serializer\Handler\SubscribingHandlerInterface;

class RouteHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods()
    {
        $own = [];
        foreach ([Stops::class => ArrayCollectionHandler::class, Mode::class => EnumHandler::class] as $type => $handler) {
            foreach (array_slice($handler::getSubscribingMethods(), 0, 4) as $entry) {
                $own[] = ['type' => $type] + $entry;
            }
        }

        return $own;
    }

    public function serializeCollection($visitor, $stops, $type, $context)
    {
        return (new ArrayCollectionHandler())->serializeCollection($visitor, $stops, $type, $context);
    }

    public function deserializeCollection($visitor, $data, $type, $context)
    {
        return new Stops((new ArrayCollectionHandler())->deserializeCollection($visitor, $data, $type, $context)->toArray());
    }

    public function serializeEnum($visitor, $mode, $type, $context)
    {
        return (new EnumHandler())->serializeEnum($visitor, $mode, $type, $context);
    }

    public function deserializeEnum($visitor, $data, $type)
    {
        return (new EnumHandler())->deserializeEnum($visitor, ucfirst($data), ['params' => [Mode::class]]);
    }
}
