<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Trip
{
    public ?Money $fare = null;

    #[JMS\Type('array<App\Money>')]
    #[JMS\SkipWhenEmpty]
    public array $extras = [];

    #[JMS\Type('Stops')]
    public $route;

    #[JMS\Type('Raw')]
    public $raw;

    #[JMS\Type("Wrapped<App\Driver, 'yes'>")]
    public $driver;

    #[JMS\Type('Probe')]
    #[JMS\Groups(['Default', 'debug'])]
    public $probeField;

    public ?\DateTimeImmutable $day = null;
}
