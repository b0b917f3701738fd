<?php

namespace App;

class Light
{
    public ?int $range;

    public function __construct(public readonly string $name = 'unnamed')
    {
        $this->range = 12;
    }
}
