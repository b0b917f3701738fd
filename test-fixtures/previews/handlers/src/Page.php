<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Page
{
    #[JMS\Type('Html')]
    public $body;
    #[JMS\Type('Any')]
    public $extra;
    #[JMS\Type('Cast')]
    public $cast;
    #[JMS\Type('Kids')]
    public $kids;
}
