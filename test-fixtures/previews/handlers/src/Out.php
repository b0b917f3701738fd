<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Out
{
    #[JMS\Type('Node<1>')]
    public $a;
    #[JMS\Type('Node<2>')]
    public $b;
    #[JMS\Type('Node<3>')]
    public $c;
    #[JMS\Type('Node<4>')]
    public $d;
    #[JMS\Type('Node<5>')]
    public $e;
    #[JMS\Type('Node<6>')]
    public $f;
    #[JMS\Type('Node<7>')]
    public $g;
}
