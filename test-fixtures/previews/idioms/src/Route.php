<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

class Route
{
    #[Serializer\Type('App\Stops<App\Stop>')]
    public $stops;
    public ?Mode $mode = null;

    #[Serializer\PostDeserialize]
    private function link(): void
    {
        foreach ($this->stops as $stop) {
            $stop->route = $this;
        }
    }
}
