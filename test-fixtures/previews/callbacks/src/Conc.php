<?php

declare(strict_types=1);

namespace App;

class Conc extends Abs
{
    public function prep(): void
    {
        $this->n = 5;
    }
}
