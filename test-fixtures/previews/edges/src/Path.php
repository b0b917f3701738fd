<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Path
{
    #[JMS\SerializedName('a/b')]
    public ?string $deep = null;
}
