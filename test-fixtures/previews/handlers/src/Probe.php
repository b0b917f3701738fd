<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Probe
{
    #[JMS\Type("Info<1, 'a', [1, 'b'], X<Y>, null, 1.5>")]
    public ?array $someValue = null;
}
