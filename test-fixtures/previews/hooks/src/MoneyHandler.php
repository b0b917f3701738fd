<?php

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\Exception\NotAcceptableException;
use JMS\Serializer\Exception\SkipHandlerException;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\JsonSerializationVisitor;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\XmlDeserializationVisitor;
use JMS\Serializer\XmlSerializationVisitor;

class MoneyHandler implements SubscribingHandlerInterface
{
    private const SEPARATOR = '.';

    public static function getSubscribingMethods(): array
    {
        return [
            ['type' => Money::class, 'format' => 'xml'],
            ['type' => Money::class, 'format' => 'json'],
        ];
    }

    public function serializeMoneyToXml(XmlSerializationVisitor $visitor, Money $money)
    {
        $document = $visitor->getDocument();
        if (null === $visitor->getCurrentNode()) {
            $visitor->createRoot(null, 'money');
        }
        $currency = $document->createAttribute('currency');
        $currency->value = $money->currency;
        $visitor->getCurrentNode()->appendChild($currency);
        $visitor->getCurrentNode()->setAttribute('at', $visitor->getCurrentNode()->getNodePath());

        return $document->createTextNode(number_format($money->cents / 100, 2, self::SEPARATOR, ''));
    }

    public function deserializeMoneyFromXml(XmlDeserializationVisitor $visitor, \SimpleXMLElement $data): Money
    {
        return new Money((int) round((float) $data * 100), isset($data['currency']) ? (string) $data['currency'] : 'EUR');
    }

    public function serializeMoneyToJson(JsonSerializationVisitor $visitor, Money $money, array $type, Context $context)
    {
        if (0 === $money->cents) {
            throw new NotAcceptableException();
        }

        return $visitor->visitArray(['amount' => $money->cents / 100, 'path' => $context->getCurrentPath(), 'depth' => $context->getDepth()], $type);
    }

    public function deserializeMoneyFromJson(DeserializationVisitorInterface $visitor, $data, array $type): Money
    {
        if (is_array($data)) {
            throw new SkipHandlerException();
        }

        return new Money($visitor->visitInteger($data, $type));
    }
}
