<?php

namespace App;

use Consistence\Enum\Enum;

class Rate extends Enum
{
    public static function getAvailableValues(): iterable
    {
        return [0.5, true, null];
    }
}
