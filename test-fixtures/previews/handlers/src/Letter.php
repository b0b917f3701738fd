<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Letter
{
    #[JMS\Type('Greek')]
    public $v;
}
