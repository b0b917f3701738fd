<?php

namespace App;

use Doctrine\Common\Collections\ArrayCollection;
use Doctrine\Common\Collections\Collection;
use JMS\Serializer\Annotation as JMS;

class Station
{
    public string $id;
    public string $state = 'new';
    public $note = 'untyped';
    public ?Light $light = null;

    #[JMS\Type('ArrayCollection<int>')]
    public ?Collection $readings;

    public function __construct()
    {
        $this->id = 'made';
        $this->readings = new ArrayCollection([1]);
    }
}
