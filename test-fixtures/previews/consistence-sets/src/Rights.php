<?php

namespace App;

use Consistence\Enum\MultiEnum;

class Rights extends MultiEnum
{
    public const READ = 1;
    public const WRITE = 2;
}
