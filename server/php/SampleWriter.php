<?php

namespace JmsLens;

/** Writes PHP values in the sample notation. */
final class SampleWriter
{
    private const FLAGS = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION | JSON_INVALID_UTF8_SUBSTITUTE;

    /** Each object met so far, with what was written for it. */
    private \SplObjectStorage $written;

    private int $sharedObjects = 0;

    public function write($value, bool $pretty): string
    {
        $this->written = new \SplObjectStorage();
        $text = json_encode($this->node($value), self::FLAGS | ($pretty ? JSON_PRETTY_PRINT : 0), 4096);
        if (false === $text) {
            throw new InvalidRequest('The result has no sample notation: ' . json_last_error_msg());
        }

        return $text;
    }

    private function node($value)
    {
        if (is_array($value)) {
            return array_map(fn ($item) => $this->node($item), $value);
        }
        if (!is_object($value)) {
            return $value;
        }
        if ($value instanceof \Doctrine\ORM\PersistentCollection) {
            return $value->isInitialized() ? $this->node($value->unwrap()) : ['@unknown' => 'a collection that Doctrine has not loaded'];
        }
        $fields = $this->wrappedValue($value);

        return null === $fields ? $this->object($value) : ['@class' => get_class($value)] + $fields;
    }

    private function wrappedValue(object $value): ?array
    {
        switch (true) {
            case $value instanceof \UnitEnum:
                return ['@value' => $value->name];
            case $value instanceof \Consistence\Enum\Enum:
                return ['@value' => $value->getValue()];
            case $value instanceof \DateTimeInterface:
                return self::date($value);
            case $value instanceof \DateTimeZone:
                return ['@value' => $value->getName()];
            case $value instanceof \DateInterval:
                return self::interval($value);
            case $value instanceof \Symfony\Component\Uid\AbstractUid:
                return ['@value' => (string) $value];
            case $value instanceof \Generator:
            case $value instanceof \ArrayIterator:
            case $value instanceof \ArrayObject:
            case $value instanceof \Doctrine\Common\Collections\ArrayCollection:
                return ['@value' => $this->node(iterator_to_array($value))];
            default:
                return null;
        }
    }

    /** A duration has no fraction and no sign, so these follow it. */
    private static function interval(\DateInterval $interval): array
    {
        $whole = clone $interval;
        $whole->f = 0;

        return ['@value' => (new \JMS\Serializer\Handler\DateHandler())->format($whole)] + array_filter(['f' => $interval->f, 'invert' => $interval->invert]);
    }

    private static function date(\DateTimeInterface $date): array
    {
        $fraction = (int) $date->format('u') ? '.u' : '';
        $fields = ['@value' => $date->format("Y-m-d\\TH:i:s{$fraction}P")];
        ['timezone_type' => $kind, 'timezone' => $zone] = (array) $date->getTimezone();

        return 3 === $kind && 'UTC' !== $zone ? $fields + ['@zone' => $zone] : $fields;
    }

    private function object(object $object): object
    {
        if (isset($this->written[$object])) {
            $first = $this->written[$object];
            $first->{'@id'} ??= (string) ++$this->sharedObjects;

            return (object) ['@ref' => $first->{'@id'}];
        }
        $node = $this->written[$object] = (object) ['@class' => self::entityClass($object)];
        foreach (get_mangled_object_vars($object) as $mangledName => $value) {
            $nameParts = explode("\0", (string) $mangledName);
            // A proxy's own properties lead to the whole entity manager.
            if ($node->{'@class'} === get_class($object) || !self::isProxysOwn($object, end($nameParts))) {
                $node->{end($nameParts)} = $this->node($value);
            }
        }

        return $node;
    }

    /** A Doctrine proxy is written as its entity. */
    private static function entityClass(object $object): string
    {
        $isProxy = $object instanceof \Doctrine\Persistence\Proxy || $object instanceof \Doctrine\Common\Persistence\Proxy;

        return ($isProxy ? get_parent_class($object) : null) ?: get_class($object);
    }

    private static function isProxysOwn(object $proxy, string $name): bool
    {
        return property_exists($proxy, $name) && !property_exists(get_parent_class($proxy), $name);
    }
}
