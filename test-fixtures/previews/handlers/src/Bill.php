<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Bill
{
    public ?Sum $total = null;
    #[JMS\Type('array<string, App\Sum>')]
    #[JMS\XmlMap(keyAttribute: 'k', entry: 'part')]
    public array $parts = [];
}
