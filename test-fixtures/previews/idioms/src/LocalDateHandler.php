<?php

namespace App;

use JMS\Serializer\Handler\DateHandler;
use JMS\Serializer\Handler\SubscribingHandlerInterface;

class LocalDateHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods()
    {
        $methods = DateHandler::getSubscribingMethods();
        $methods[] = ['type' => 'Departure', 'format' => 'json', 'direction' => 1, 'method' => 'serializeDateTime'];

        return $methods;
    }

    public function __call($name, $arguments)
    {
        return (new DateHandler('d.m.Y H:i:s', 'Europe/Rome'))->$name(...$arguments);
    }
}
