<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class SubA extends Sup
{
    #[JMS\PostDeserialize]
    private function p()
    {
        $this->n += 10;
    }
}
