<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Form
{
    #[JMS\Type("MappingTable<'App\Codes::COLOURS'>")]
    public $a;
    #[JMS\Type("MappingTable<'{\"1\":true,\"2\":false,\"ü\":\"é\"}'>")]
    #[JMS\XmlAttribute]
    public $b;
    #[JMS\Type("array<MappingTable<'[\"x\",\"y\"]'>>")]
    public $c;
    #[JMS\Type("MappingTable<'{oops'>")]
    public $d;
    #[JMS\Type('MappingTable')]
    public $e;
    #[JMS\Type("MappingTable<'App\Codes::SECRET'>")]
    public $f;
    #[JMS\Type("MappingTable<'App\Codes::NOPE'>")]
    public $g;
    #[JMS\Type("MappingTable<'App\Nope::A'>")]
    public $h;
    #[JMS\Type("Flip<'App\Codes::COLOURS'>")]
    public $i;
    #[JMS\Type("Flip<'App\Codes::SECRET'>")]
    public $j;
    #[JMS\Type("Flip<'App\Codes::NOPE'>")]
    public $k;
    #[JMS\Type("Flip<'App\Nope::A'>")]
    public $l;
    #[JMS\Type("Flip<'NOPE'>")]
    public $m;
}
