<?php

declare(strict_types=1);

namespace App;

class Swapped
{
    public string $a = '';
}
