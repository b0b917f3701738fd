<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Jug
{
    /**
     * @JMS\Accessor(getter="litres")
     * @JMS\Accessor(setter="fill")
     */
    public $volume = 1000;

    public function litres(): int
    {
        return $this->volume / 1000;
    }

    public function fill(int $volume): void
    {
        $this->volume = $volume;
    }
}
