<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Rec
{
    #[JMS\Type('Probe')]
    public $p;
    #[JMS\Type('Probe')]
    #[JMS\XmlAttribute]
    public $a;
}
