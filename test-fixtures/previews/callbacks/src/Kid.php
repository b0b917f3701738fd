<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Kid extends Par
{
    private string $tag = 'kid';
    #[JMS\SerializedName('other')]
    #[JMS\Type('int')]
    public $shared = 2;

    public function readCode()
    {
        return 'K' . parent::readCode();
    }

    protected function done()
    {
        $this->shared = 100;
    }

    #[JMS\VirtualProperty]
    public function getTags()
    {
        return [$this->tag, $this->parentTag(), get_object_vars($this), array_keys((array) $this)];
    }
}
