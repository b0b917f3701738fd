<?php

namespace JmsLens;

use JMS\Serializer\Type\Parser;

/** Builds PHP values from the sample notation. */
final class SampleReader
{
    private const WRAPPERS = ['ArrayIterator', 'ArrayObject', 'Doctrine\Common\Collections\ArrayCollection'];

    /** @var array<string, object> */
    private array $objectsById = [];

    /** @var callable(string, string): ?array */
    private $mappedType;

    /** @param callable(string, string): ?array $mappedType the JMS type of a class's property */
    public function __construct(callable $mappedType)
    {
        $this->mappedType = $mappedType;
    }

    public function read(string $text, ?string $type)
    {
        try {
            return $this->value(json_decode($text, false, 4096, JSON_THROW_ON_ERROR), self::parseType($type));
        } catch (\Throwable $cause) {
            throw new InvalidRequest('The sample cannot be built: ' . $cause->getMessage());
        }
    }

    private static function parseType(?string $type): ?array
    {
        try {
            return null === $type ? null : (new Parser())->parse($type);
        } catch (\Throwable $reportedByTheSerializer) {
            return null;
        }
    }

    private function value($node, ?array $type)
    {
        if (is_array($node)) {
            return $this->items($node, $type);
        }
        if (!is_object($node)) {
            return $node;
        }
        $fields = (array) $node;
        if (isset($fields['@unknown'])) {
            throw new InvalidRequest('PHP needs a value in place of "@unknown" (' . json_encode($fields['@unknown'], JSON_UNESCAPED_SLASHES) . ')');
        }
        if (isset($fields['@ref'])) {
            return $this->referenced($fields['@ref']);
        }
        $class = $fields['@class'] ?? (class_exists($type['name'] ?? '') ? $type['name'] : null);

        return null === $class ? $this->items($fields, $type) : $this->object($class, $fields, $type);
    }

    private function referenced(string $id): object
    {
        if (!isset($this->objectsById[$id])) {
            throw new InvalidRequest("no earlier object has the @id \"$id\"");
        }

        return $this->objectsById[$id];
    }

    private function items(array $nodes, ?array $type): array
    {
        $parameters = $type['params'] ?? [];
        $last = end($parameters);
        $itemType = is_array($last) && isset($last['name']) ? $last : null;

        return array_map(fn ($node) => $this->value($node, $itemType), $nodes);
    }

    private function object(string $class, array $fields, ?array $type): object
    {
        $object = $this->create($class, $fields, $type);
        if (isset($fields['@id'])) {
            $this->objectsById[$fields['@id']] = $object;
        }
        unset($fields['@class'], $fields['@id'], $fields['@value'], $fields['@zone']);
        foreach ($fields as $name => $node) {
            $this->assign($object, (string) $name, $node);
        }

        return $object;
    }

    private function create(string $class, array $fields, ?array $type): object
    {
        $value = $fields['@value'] ?? null;
        if (is_a($class, \DateTimeInterface::class, true)) {
            $date = new $class($value);

            return isset($fields['@zone']) ? $date->setTimezone(new \DateTimeZone($fields['@zone'])) : $date;
        }
        if (is_a($class, 'UnitEnum', true)) {
            return constant("$class::$value");
        }
        if (is_a($class, 'Consistence\Enum\Enum', true)) {
            return $class::get($value);
        }
        if (is_a($class, \DateInterval::class, true) || is_a($class, \DateTimeZone::class, true) || is_a($class, 'Symfony\Component\Uid\AbstractUid', true)) {
            return new $class($value);
        }
        $object = self::concrete(new \ReflectionClass($class))->newInstanceWithoutConstructor();
        foreach (self::WRAPPERS as $wrapper) {
            if ($object instanceof $wrapper) {
                (new \ReflectionMethod($wrapper, '__construct'))->invoke($object, $this->items((array) $value, $type));
            }
        }

        return $object;
    }

    /** An abstract class gets an empty subclass, where that has nothing to implement. */
    private static function concrete(\ReflectionClass $class): \ReflectionClass
    {
        if (!$class->isAbstract() || $class->isInterface()) {
            return $class;
        }
        if ($class->getMethods(\ReflectionMethod::IS_ABSTRACT)) {
            throw new InvalidRequest("$class->name has abstract methods, so PHP needs one of its subclasses in \"@class\"");
        }
        $namespace = rtrim('JmsLens\\Concrete\\' . $class->getNamespaceName(), '\\');
        if (!class_exists($name = "$namespace\\{$class->getShortName()}", false)) {
            $modifier = PHP_VERSION_ID >= 80200 && $class->isReadOnly() ? 'readonly' : '';
            eval("namespace $namespace; $modifier class {$class->getShortName()} extends \\$class->name {}");
        }

        return new \ReflectionClass($name);
    }

    private function assign(object $object, string $name, $node): void
    {
        $property = self::findProperty(new \ReflectionClass($object), $name);
        if (null === $property) {
            if (!$object instanceof \stdClass && !($object instanceof \DateInterval && in_array($name, ['f', 'invert'], true))) {
                throw new InvalidRequest(get_class($object) . " has no property \$$name");
            }
            $object->$name = $this->value($node, null);

            return;
        }
        $value = $this->value($node, is_scalar($node) ? null : $this->declaredType($property));
        $assign = function () use ($name, $value): void {
            $this->$name = $value;
        };
        $assign->bindTo($object, $property->class)();
    }

    private static function findProperty(\ReflectionClass $class, string $name): ?\ReflectionProperty
    {
        if ($class->hasProperty($name)) {
            return $class->getProperty($name);
        }

        return $class->getParentClass() ? self::findProperty($class->getParentClass(), $name) : null;
    }

    private function declaredType(\ReflectionProperty $property): ?array
    {
        $native = $property->getType();
        $name = $native instanceof \ReflectionNamedType ? $native->getName() : '';
        if ('self' === $name || (class_exists($name) && !in_array($name, self::WRAPPERS, true))) {
            return ['name' => 'self' === $name ? $property->class : $name, 'params' => []];
        }

        return ($this->mappedType)($property->class, $property->name);
    }
}
