<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Driver
{
    public ?string $name = null;
    public $badge;

    #[JMS\Exclude]
    public array $log = [];

    #[JMS\PostDeserialize]
    private function loaded(): void
    {
        $this->log[] = 'callback';
    }
}
