<?php

namespace JmsLens;

use JMS\Serializer\Construction\ObjectConstructorInterface;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\GraphNavigator\Factory\DeserializationGraphNavigatorFactory;
use JMS\Serializer\Metadata\ClassMetadata;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

/**
 * The object constructor behind the request's `runConstructor` and `target`, which win over the project's `$own`. Needs JMS 2 or later.
 * It also stands in for the bundle's switch for default values, which the builder lacks.
 */
function objectConstructor(bool $runConstructor, bool $defaultValues, ?object $target, ?ObjectConstructorInterface $own): ObjectConstructorInterface
{
    return new class($runConstructor, $defaultValues, $target, $own) implements ObjectConstructorInterface {
        private bool $runConstructor;
        private bool $defaultValues;
        private ?object $target;
        private ?ObjectConstructorInterface $own;

        public function __construct(bool $runConstructor, bool $defaultValues, ?object $target, ?ObjectConstructorInterface $own)
        {
            $this->runConstructor = $runConstructor;
            $this->defaultValues = $defaultValues;
            $this->target = $target;
            $this->own = $own;
        }

        public function construct(DeserializationVisitorInterface $visitor, ClassMetadata $metadata, $data, array $type, DeserializationContext $context): ?object
        {
            foreach ($this->defaultValues ? [] : $metadata->propertyMetadata as $property) {
                if (isset($property->hasDefault)) {
                    $property->hasDefault = false;
                }
            }
            if (null !== $this->target && $context->getDepth() < 2) {
                return $this->target;
            }
            if (null !== $this->own && !$this->runConstructor) {
                return $this->own->construct($visitor, $metadata, $data, $type, $context);
            }
            $class = new \ReflectionClass($metadata->name);

            return $this->runConstructor ? $class->newInstance() : $class->newInstanceWithoutConstructor();
        }
    };
}

/** Tells `$observer` of each object that the serializer's constructor is asked for: its metadata, data and context, and the result. */
function observeConstruction(object $serializer, \Closure $observer): void
{
    $factory = Internals::find($serializer, DeserializationGraphNavigatorFactory::class);
    if (null === $factory) {
        return; // JMS 1 has none.
    }
    $observed = fn (ObjectConstructorInterface $inner) => new class($inner, $observer) implements ObjectConstructorInterface {
        private ObjectConstructorInterface $inner;
        private \Closure $observer;

        public function __construct(ObjectConstructorInterface $inner, \Closure $observer)
        {
            $this->inner = $inner;
            $this->observer = $observer;
        }

        public function construct(DeserializationVisitorInterface $visitor, ClassMetadata $metadata, $data, array $type, DeserializationContext $context): ?object
        {
            $object = $this->inner->construct($visitor, $metadata, $data, $type, $context);
            ($this->observer)($metadata, $data, $context, $object);

            return $object;
        }
    };
    Internals::inside($factory, DeserializationGraphNavigatorFactory::class, fn () => $this->objectConstructor = $observed($this->objectConstructor));
}
