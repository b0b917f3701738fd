<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class NodeHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Node',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $doc = $visitor->getDocument();
        $node = $visitor->getCurrentNode();
        switch ($type['params'][0]) {
            case 1:
                $node->nodeValue = $value;
                return null;
            case 2:
                $text = $doc->createTextNode('t');
                $x = $node->appendChild($doc->createElement('x'));
                $x->appendChild($text);
                $node->appendChild($text);
                return null;
            case 3:
                $node->parentNode->setAttribute('c', $value);
                $node->parentNode->removeChild($node);
                return null;
            case 4:
                $e = $doc->createElement('e', $value);
                $e->setAttribute('q', "a\"\n<");
                return $e;
            case 5:
                $node->setAttributeNS('http://www.w3.org/2001/XMLSchema-instance', 'xsi:type', 'T');
                $node->setAttribute('xml:lang', 'en');
                return $doc->createCDATASection($value);
            case 6:
                return $doc;
            case 7:
                $text = $visitor->visitString($value, $type);
                $text->data .= '!';
                $node->appendChild($doc->createComment($text->nodeValue . $node->tagName));
                return $text;
        }
    }
}
