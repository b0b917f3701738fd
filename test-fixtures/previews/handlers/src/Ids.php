<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Ids
{
    public ?Id $a = null;
    #[JMS\XmlAttribute]
    public ?Id $b = null;
    #[JMS\Type('array<App\Id>')]
    public $c;
    #[JMS\Type('array<App\Id, int>')]
    public $d;
    #[JMS\SkipWhenEmpty]
    public ?Id $e = null;
    public Id|int $u = 0;
    public $raw;
}
