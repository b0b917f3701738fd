<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Pen
{
    public ?Animal $one = null;
    #[JMS\Type('array<App\Animal>')]
    #[JMS\XmlList(entry: 'animal')]
    public array $many = [];
}
