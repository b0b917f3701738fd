<?php

declare(strict_types=1);

namespace App;

class Bag implements \IteratorAggregate, \Countable
{
    public function __construct(private array $items = []) {}

    public function getIterator(): \Generator
    {
        yield from $this->items;
    }

    public function count(): int
    {
        return \count($this->items);
    }
}
