<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

#[JMS\Discriminator(field: 't', map: ['a' => SubA::class])]
abstract class Sup
{
    public int $n = 0;
}
