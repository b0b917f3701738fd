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
function objectConstructor(bool $runConstructor, bool $defaultValues): ObjectConstructorInterface
{
    return new class($runConstructor, $defaultValues) implements ObjectConstructorInterface {
        private bool $runConstructor;
        private bool $defaultValues;

        public function __construct(bool $runConstructor, bool $defaultValues)
        {
            $this->runConstructor = $runConstructor;
            $this->defaultValues = $defaultValues;
        }

        public function construct(DeserializationVisitorInterface $visitor, ClassMetadata $metadata, $data, array $type, DeserializationContext $context): ?object
        {
            foreach ($this->defaultValues ? [] : $metadata->propertyMetadata as $property) {
                if (isset($property->hasDefault)) {
                    $property->hasDefault = false;
                }
            }
            if ($context->hasAttribute('target') && 1 === $context->getDepth()) {
                return $context->getAttribute('target');
            }
            $class = new \ReflectionClass($metadata->name);

            return $this->runConstructor ? $class->newInstance() : $class->newInstanceWithoutConstructor();
        }
    };
}
