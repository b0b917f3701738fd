<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Holder
{
    #[JMS\Type('App\Buoy')]
    public $buoy;

    #[JMS\Type('array')]
    public $anything;

    #[JMS\Type('string')]
    public $text;

    #[JMS\Type('DateTime')]
    public $moment;

    #[JMS\Exclude(if: 'object and object.text')]
    public $conditional;
}
