<?php

declare(strict_types=1);

namespace App;

class Slab implements Shape
{
    public int $w = 2;
}
