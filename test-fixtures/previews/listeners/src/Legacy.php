<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Legacy
{
    public string $fullName = '';
    #[JMS\Type('array<string>')]
    public array $tags = [];
}
