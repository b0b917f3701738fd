<?php

declare(strict_types=1);

namespace App;

class Day extends \DateTimeImmutable
{
    public function __toString(): string
    {
        return $this->format('d.m.Y');
    }
}
