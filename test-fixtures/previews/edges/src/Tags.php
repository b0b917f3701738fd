<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Tags
{
    #[JMS\Type('array<string>')]
    #[JMS\Inline]
    public array $tags = [];
}
