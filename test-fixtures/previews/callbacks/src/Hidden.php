<?php

declare(strict_types=1);

namespace App;

class Hidden
{
    public int $a = 0;

    private function __construct()
    {
        $this->a = 1;
    }
}
