<?php

namespace JmsLens;

/** Reaches what libraries keep private. */
final class Internals
{
    /** The object itself if it is of the class, else the nearest one that it holds, as a decorator does. */
    public static function find(object $holder, string $class, int $depth = 3): ?object
    {
        for ($level = [$holder]; $level && $depth >= 0; --$depth) {
            $below = [];
            foreach ($level as $object) {
                if ($object instanceof $class) {
                    return $object;
                }
                foreach (get_mangled_object_vars($object) as $held) {
                    array_push($below, ...array_values(array_filter(is_array($held) ? $held : [$held], 'is_object')));
                }
            }
            $level = $below;
        }

        return null;
    }

    /** Runs the closure as a method of the object. */
    public static function inside(object $object, string $class, \Closure $code)
    {
        return $code->bindTo($object, $class)();
    }
}
