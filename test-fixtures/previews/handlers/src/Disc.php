<?php

declare(strict_types=1);

namespace App;

class Disc implements Shape
{
    public int $r = 1;
}
