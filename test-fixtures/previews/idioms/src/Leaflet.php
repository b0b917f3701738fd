<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

class Leaflet
{
    #[Serializer\Type("words<DateTime<'!Y'>>")]
    public $years;
    #[Serializer\Type('probe')]
    public $probe;
}
