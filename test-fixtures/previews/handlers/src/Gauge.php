<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Gauge
{
    #[JMS\Type('Scaled<100>')]
    public $a;
    #[JMS\Type('Scaled')]
    public $b;
    #[JMS\Type('Scaled<2.5>')]
    public $c;
    #[JMS\Type('PlainFloat<1>')]
    public $d;
}
