<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Parcel
{
    public ?string $trackingUrl = null;
    public ?float $weight = null;
    public ?\DateTimeImmutable $sentAt = null;

    #[JMS\Type('array<int>')]
    #[JMS\Until('1')]
    public array $zones = [];

    #[JMS\Groups(['staff'])]
    public ?bool $held = null;
}
