<?php

namespace JmsLens;

use Doctrine\Common\Annotations\Reader;

/** For an application that has doctrine/annotations at hand here, but whose serializer gets no reader. */
function readerOfNothing(): Reader
{
    return new class() implements Reader {
        public function getClassAnnotations(\ReflectionClass $class): array
        {
            return [];
        }

        public function getClassAnnotation(\ReflectionClass $class, $annotationName): ?object
        {
            return null;
        }

        public function getMethodAnnotations(\ReflectionMethod $method): array
        {
            return [];
        }

        public function getMethodAnnotation(\ReflectionMethod $method, $annotationName): ?object
        {
            return null;
        }

        public function getPropertyAnnotations(\ReflectionProperty $property): array
        {
            return [];
        }

        public function getPropertyAnnotation(\ReflectionProperty $property, $annotationName): ?object
        {
            return null;
        }
    };
}
