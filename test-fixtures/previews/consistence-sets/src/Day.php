<?php

namespace App;

use Consistence\Enum\Enum;

class Day extends Enum
{
    public const MONDAY = 'mon';
    public const FRIDAY = 'fri';
    private const HIDDEN = 'sun';
}
