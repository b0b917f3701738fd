<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Par
{
    private string $tag = 'par';
    protected $shared = 1;
    #[JMS\Accessor(getter: 'readCode', setter: 'writeCode')]
    private ?string $code = null;

    public function readCode()
    {
        return 'P' . $this->code;
    }

    public function writeCode($c)
    {
        $this->code = "p$c";
    }

    public function parentTag()
    {
        return $this->tag;
    }

    #[JMS\PostSerialize]
    protected function done()
    {
        $this->shared++;
    }
}
