<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Drawing
{
    public Shape $main;
    #[JMS\Type('array<App\Shape>')]
    public array $rest = [];
    public Disc $disc;
}
