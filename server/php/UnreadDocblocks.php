<?php

namespace JmsLens;

use Doctrine\Common\Annotations\Reader;

/** Whether doctrine/annotations is at hand here, although the application's serializer gets no reader. */
function ignoresDocblocks(array $setup): bool
{
    return ($setup['ignoresDocblocks'] ?? false) && interface_exists(Reader::class);
}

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
