<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Context;
use JMS\Serializer\GraphNavigator;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\VisitorInterface;

final class MappingTableHandler implements SubscribingHandlerInterface
{
    private static array $cache = [];
    public static function getSubscribingMethods()
    {
        return array_merge(
            ...array_map(
                static fn(string $format) => [
                    [
                        'direction' => GraphNavigator::DIRECTION_SERIALIZATION,
                        'format' => $format,
                        'type' => 'MappingTable',
                        'method' => 'serialize',
                    ],
                    [
                        'direction' => GraphNavigator::DIRECTION_DESERIALIZATION,
                        'format' => $format,
                        'type' => 'MappingTable',
                        'method' => 'deserialize',
                    ],
                ],
                ['json', 'xml'],
            ),
        );
    }
    public function serialize(VisitorInterface $visitor, $value, array $type, Context $context)
    {
        foreach ($this->table($type) as $key => $candidate) {
            if ($value == $candidate) {
                return $visitor->visitString((string) $key, $type, $context);
            }
        }
        throw new \UnexpectedValueException(
            sprintf(
                'No code for %s in %s.',
                var_export($value, true),
                implode(', ', array_keys($this->table($type))),
            ),
        );
    }
    public function deserialize(VisitorInterface $visitor, $value, array $type)
    {
        $table = $this->table($type);
        $key = $visitor->visitString($value, $type);
        return array_key_exists($key, $table) ? $table[$key] : null;
    }
    private function table(array $type): array
    {
        if (!isset($type['params'][0])) {
            throw new \InvalidArgumentException('No table.');
        }
        $source = $type['params'][0];
        if (\is_array($source)) {
            $source = $source['name'];
        }
        if (false !== strpos($source, '::')) {
            [$class, $name] = explode('::', $source, 2);
            return self::$cache[$source] ??= (new \ReflectionClass($class))->getConstant($name);
        }
        try {
            return (array) json_decode($source, false, 512, JSON_THROW_ON_ERROR);
        } catch (\JsonException $e) {
            throw new \RuntimeException('Bad table: ' . $e->getMessage(), $e->getCode(), $e);
        }
    }
}
