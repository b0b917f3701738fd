<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Row
{
    #[JMS\Type('Csv')]
    public $a;
    #[JMS\Type("Csv<';'>")]
    #[JMS\XmlAttribute]
    public $b;
    #[JMS\Type('array<Csv<"|">>')]
    public $c;
    #[JMS\Type('Csv')]
    #[JMS\XmlElement(cdata: false)]
    public $d;
}
