<?php

declare(strict_types=1);

namespace App;

final class Point
{
    public function __construct(public float $lat, public float $lng) {}
}
