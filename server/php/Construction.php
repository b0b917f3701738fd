<?php

namespace JmsLens;

use JMS\Serializer\Construction\ObjectConstructorInterface;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\Metadata\ClassMetadata;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

/**
 * The object constructor behind the request's `runConstructor` and `target`. Needs JMS 2 or later.
 * It also stands in for the bundle's switch for default values, which the builder lacks.
 */
function objectConstructor(bool $runConstructor, bool $defaultValues, ?object $target): ObjectConstructorInterface
{
    return new class($runConstructor, $defaultValues, $target) implements ObjectConstructorInterface {
        private bool $runConstructor;
        private bool $defaultValues;
        private ?object $target;

        public function __construct(bool $runConstructor, bool $defaultValues, ?object $target)
        {
            $this->runConstructor = $runConstructor;
            $this->defaultValues = $defaultValues;
            $this->target = $target;
        }

        public function construct(DeserializationVisitorInterface $visitor, ClassMetadata $metadata, $data, array $type, DeserializationContext $context): ?object
        {
            foreach ($this->defaultValues ? [] : $metadata->propertyMetadata as $property) {
                if (isset($property->hasDefault)) {
                    $property->hasDefault = false;
                }
            }
            $isNested = $context->getDepth() > 1;

            return ($isNested ? null : $this->target) ?? $this->newObject(new \ReflectionClass($metadata->name));
        }

        private function newObject(\ReflectionClass $class): object
        {
            return $this->runConstructor ? $class->newInstance() : $class->newInstanceWithoutConstructor();
        }
    };
}
