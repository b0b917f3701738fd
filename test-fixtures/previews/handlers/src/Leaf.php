<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Leaf
{
    #[JMS\Type('Nested')]
    public $nested;
    #[JMS\Type('Dom')]
    public $dom;
}
