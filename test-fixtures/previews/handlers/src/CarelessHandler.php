<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class CarelessHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Careless',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        return $context->getNavigator()->accept($value, ['name' => $value::class, 'params' => []]);
    }
}
