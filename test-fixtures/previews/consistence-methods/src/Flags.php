<?php

declare(strict_types=1);

namespace App;

use Consistence\Enum\MultiEnum;

class Flags extends MultiEnum
{
    const A = 1;
    const B = 2;
    const C = 4;
}
