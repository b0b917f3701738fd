<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

abstract class Abs
{
    public int $n = 0;
    #[JMS\PreSerialize]
    abstract public function prep(): void;
}
