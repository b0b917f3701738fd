<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Log
{
    #[JMS\Type("enum<'App\Wind', 'value', 'string'>")]
    public $force;

    #[JMS\Type('array<enum<App\Tack>>')]
    #[JMS\SkipWhenEmpty]
    public array $tacks = [];

    public int|float|string|null $reading = null;
    public bool|array|null $flags = null;
    public int|false|null $depth = null;

    #[JMS\UnionDiscriminator(field: 'kind', map: ['buoy' => Buoy::class, 'light' => Light::class])]
    public Buoy|Light|null $mark = null;
}
