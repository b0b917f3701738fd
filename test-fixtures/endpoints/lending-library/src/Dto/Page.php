<?php

namespace App\Dto;

use JMS\Serializer\Annotation as JMS;

final class Page
{
    public function __construct(#[JMS\Groups(['card'])] public array $items)
    {
    }

    public static function of(array $items): self
    {
        return new self($items);
    }
}
