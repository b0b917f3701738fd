<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Scores
{
    #[JMS\Type('array<string, int>')]
    #[JMS\Inline]
    public array $scores = [];
}
