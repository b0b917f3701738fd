<?php

declare(strict_types=1);

namespace App;

class Safe
{
    public Secret $a;
    public int $after = 1;
}
