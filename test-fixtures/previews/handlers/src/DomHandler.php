<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class DomHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Dom',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $document = $visitor->getDocument();
        $node = $visitor->getCurrentNode();
        foreach ($value as $key => $text) {
            $child = $node->appendChild($node->ownerDocument->createElement('t'));
            $attribute = $document->createAttribute('lang');
            $attribute->value = $key;
            $child->appendChild($attribute);
            $visitor->setCurrentNode($child);
            $child->appendChild($context->getNavigator()->accept($text));
            $visitor->revertCurrentNode();
        }
        $node->setAttribute('count', (string) $node->childNodes->length);
        $node->appendChild(new \DOMElement('end', 'x'));
        $node->appendChild(new \DOMText('y'));
    }
}
