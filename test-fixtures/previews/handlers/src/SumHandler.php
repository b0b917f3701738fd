<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;
use JMS\Serializer\XmlSerializationVisitor;

final class SumHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => Sum::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => Sum::class,
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        if ($visitor instanceof XmlSerializationVisitor) {
            $node = $visitor->getCurrentNode();
            if (null === $node) {
                $node = $visitor->createRoot(null, 'sum');
            }
            $node->setAttribute('currency', $value->currency);
            return $visitor->visitSimpleString(number_format($value->cents / 100, 2, '.', ''), $type);
        }
        return $visitor->visitArray(['amount' => $value->cents / 100, 'currency' => $value->currency], $type);
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        if ($data instanceof \SimpleXMLElement) {
            return new Sum((int) round((float) $data * 100), (string) $data->attributes()->currency);
        }
        ['amount' => $amount, 'currency' => $currency] = $data + ['currency' => 'EUR'];
        return new Sum(cents: (int) round($amount * 100), currency: strtoupper($currency));
    }
}
