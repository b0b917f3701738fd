<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

class Stop
{
    public string $name;
    public $tags = [];
    private int $minutes = 0;
    private ?string $note = null;
    private bool $onRequest = false;
    #[Serializer\Exclude]
    public $route;

    public function getMinutes()
    {
        return $this->minutes;
    }

    public function getNote()
    {
        return $this->note;
    }

    public function isOnRequest()
    {
        return $this->onRequest;
    }
}
