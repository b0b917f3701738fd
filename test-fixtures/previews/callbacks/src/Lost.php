<?php

declare(strict_types=1);

namespace App;

class Lost
{
    public $a = 1;
}
