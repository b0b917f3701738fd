<?php

declare(strict_types=1);

namespace App\Serializer;

use App\Model\Money;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

/** The preview runs this code, without PHP. */
final class MoneyHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $subject = ['type' => Money::class, 'format' => $format];
            $methods[] = $subject + ['direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION, 'method' => 'write'];
            $methods[] = $subject + ['direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION, 'method' => 'read'];
        }

        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, Money $money, array $type): mixed
    {
        return $visitor->visitString(sprintf('%.2f %s', $money->cents / 100, $money->currency), $type);
    }

    public function read(DeserializationVisitorInterface $visitor, mixed $text): Money
    {
        [$amount, $currency] = explode(' ', (string) $text);

        return new Money((int) round((float) $amount * 100), $currency);
    }
}
