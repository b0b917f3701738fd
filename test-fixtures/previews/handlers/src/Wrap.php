<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Wrap
{
    #[JMS\Type('Via<1>')]
    public $a;
    #[JMS\Type('Via<2>')]
    public $b;
    #[JMS\Type('Via<3>')]
    public $c;
    #[JMS\Type('Via<4>')]
    #[JMS\MaxDepth(1)]
    public $d;
    #[JMS\Type('Via<5>')]
    public $e;
    #[JMS\Type('Via<6>')]
    public $f;
    #[JMS\Type('Via<7>')]
    public $g;
    #[JMS\Type('Via<8>')]
    public $h;
    #[JMS\Type('Via<9>')]
    public $i;
    #[JMS\Type('Via<10>')]
    public $j;
    #[JMS\Type('Via<11>')]
    public $k;
    #[JMS\Type('Via<12>')]
    public $l;
    #[JMS\Type('Via<13>')]
    public $m;
    #[JMS\Type('Via<14>')]
    public $o;
    #[JMS\Type('Via<15>')]
    public $p;
    public int $z = 0;
}
