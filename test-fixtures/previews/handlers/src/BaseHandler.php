<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\GraphNavigator;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\VisitorInterface;

abstract class BaseHandler implements SubscribingHandlerInterface
{
    protected const TYPE = '';

    public static function getSubscribingMethods(): iterable
    {
        foreach (
            [
                GraphNavigator::DIRECTION_SERIALIZATION => 'out',
                GraphNavigator::DIRECTION_DESERIALIZATION => 'in',
            ]
            as $direction => $method
        ) {
            yield ['type' => static::TYPE, 'format' => 'json', 'priority' => static::PRIORITY] +
                compact('direction', 'method');
        }
    }

    public static function in($visitor, $data)
    {
        return static::class;
    }

    public function out(VisitorInterface $visitor, int $value)
    {
        return static::class . $value;
    }
}
