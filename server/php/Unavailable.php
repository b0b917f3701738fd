<?php

namespace JmsLens;

/** Stands for a service: whatever is asked of it is a placeholder. */
final class Unavailable
{
    public function __call(string $method, array $arguments): string
    {
        return Notes::PLACEHOLDER;
    }

    public function __get(string $property): string
    {
        return Notes::PLACEHOLDER;
    }

    public function __toString(): string
    {
        return Notes::PLACEHOLDER;
    }
}
