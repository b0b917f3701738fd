<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;
use JMS\Serializer\Context;
use JMS\Serializer\Exception\NotAcceptableException;
use JMS\Serializer\Exception\SkipHandlerException;
use JMS\Serializer\GraphNavigatorInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;
use JMS\Serializer\Visitor\SerializationVisitorInterface;

final class ViaHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods(): array
    {
        $methods = [];
        foreach (['json', 'xml'] as $format) {
            $methods[] = [
                'type' => 'Via',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_SERIALIZATION,
                'method' => 'write',
            ];
            $methods[] = [
                'type' => 'Via',
                'format' => $format,
                'direction' => GraphNavigatorInterface::DIRECTION_DESERIALIZATION,
                'method' => 'read',
            ];
        }
        return $methods;
    }

    public function write(SerializationVisitorInterface $visitor, $value, array $type, Context $context)
    {
        $nav = $context->getNavigator();
        switch ($type['params'][0]) {
            case 1:
                return $nav->accept($value, ['name' => 'DateTime', 'params' => [1 => 'UTC']]);
            case 2:
                return $visitor->visitArray($value, [
                    'name' => 'array',
                    'params' => [1 => ['name' => 'string', 'params' => []]],
                ]);
            case 3:
                return $visitor->visitArray($value, ['name' => 'array', 'params' => ['string']]);
            case 4:
                return $nav->accept([$value], null);
            case 5:
                try {
                    return $nav->accept(null);
                } catch (NotAcceptableException $e) {
                    return $visitor->visitString($e::class, $type);
                }
            case 6:
                return $nav->accept($value, 'string');
            case 7:
                return $nav->accept($value, ['name' => 'array', 'params' => [['name' => 'int']]]);
            case 8:
                $r = $nav->accept(new Item());
                if (\is_array($r)) {
                    unset($r['n']);
                    $r['x'] = 1;
                    ksort($r);
                }
                return $r;
            case 9:
                $r = $nav->accept(new \stdClass());
                return $visitor->visitString(get_debug_type($r), $type);
            case 10:
                return $visitor->visitBoolean($value, $type);
            case 11:
                return $nav->accept($value, ['name' => 'float', 'params' => [1, 'HALF_DOWN', 3]]);
            case 12:
                return $nav->accept((new \JMS\Serializer\Type\Parser())->parse('array<int>'));
            case 13:
                $r = $visitor->visitArray($value, [
                    'name' => 'array',
                    'params' => [['name' => 'string', 'params' => []], ['name' => 'int', 'params' => []]],
                ]);
                if (null !== $r) {
                    $r['extra'] = \count($r);
                }
                return $r;
            case 14:
                return $nav->accept($value, ['name' => 'DateTime', 'params' => ['format' => 'Y', 0 => 'm']]);
            case 15:
                return $visitor->visitString(null, $type);
        }
    }

    public function read(DeserializationVisitorInterface $visitor, $data, array $type, Context $context)
    {
        $nav = $context->getNavigator();
        switch ($type['params'][0]) {
            case 1:
                return $nav->accept($data, [
                    'name' => 'DateTime',
                    'params' => [1 => 'Asia/Tokyo', 2 => 'Y-m-d|'],
                ]);
            case 2:
                return $visitor->visitArray($data, ['params' => []]);
            case 3:
                return $nav->accept(['id' => (string) $data], ['name' => Item::class, 'params' => []]);
            case 4:
                try {
                    return $nav->accept($data, ['name' => 'DateTime', 'params' => []]);
                } catch (\JMS\Serializer\Exception\Exception $e) {
                    return $e->getMessage();
                }
            case 5:
                try {
                    return $nav->accept($data, ['name' => Item::class, 'params' => []]);
                } catch (\Throwable $e) {
                    return null;
                }
            case 6:
                return $nav->accept((string) $data, ['name' => 'int', 'params' => []]);
            case 7:
                return $nav->accept(explode(',', (string) $data), [
                    'name' => 'array',
                    'params' => [['name' => 'int', 'params' => []]],
                ]);
            case 8:
                return $visitor->visitBoolean((string) $data, $type);
            case 9:
                return $nav->accept(json_decode((string) $data), ['name' => Item::class, 'params' => []]);
            case 10:
                throw new SkipHandlerException();
            default:
                return null;
        }
    }
}
