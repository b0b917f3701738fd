<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Boat extends Hull
{
    private string $id = 'boat';

    #[JMS\Accessor(setter: 'setCrew')]
    #[JMS\Type('string')]
    private $crew;

    public function setCrew(int $crew): void
    {
        $this->crew = $crew;
    }
}
