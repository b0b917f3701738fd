<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

#[Serializer\Discriminator(field: 'kind', map: ['sign' => Sign::class])]
abstract class Display
{
}
