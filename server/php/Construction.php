<?php

namespace JmsLens;

use JMS\Serializer\Construction\ObjectConstructorInterface;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\Metadata\ClassMetadata;
use JMS\Serializer\Visitor\DeserializationVisitorInterface;

/** The object constructor behind the request's `runConstructor` and `target`. Needs JMS 2 or later. */
function objectConstructor(bool $runConstructor): ObjectConstructorInterface
{
    return new class($runConstructor) implements ObjectConstructorInterface {
        private bool $runConstructor;

        public function __construct(bool $runConstructor)
        {
            $this->runConstructor = $runConstructor;
        }

        public function construct(DeserializationVisitorInterface $visitor, ClassMetadata $metadata, $data, array $type, DeserializationContext $context): ?object
        {
            if ($context->hasAttribute('target') && 1 === $context->getDepth()) {
                return $context->getAttribute('target');
            }
            $class = new \ReflectionClass($metadata->name);

            return $this->runConstructor ? $class->newInstance() : $class->newInstanceWithoutConstructor();
        }
    };
}
