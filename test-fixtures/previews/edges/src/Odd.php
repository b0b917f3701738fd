<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Odd
{
    public string $kind = '';

    #[JMS\VirtualProperty]
    public function getValue()
    {
        return ['infinite' => INF, 'latin' => "caf\xe9", 'zero' => -0.0][$this->kind];
    }
}
