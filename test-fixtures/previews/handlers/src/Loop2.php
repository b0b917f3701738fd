<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Loop2
{
    #[JMS\Type('Walk2')]
    public $w;
}
