<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class ArgCb
{
    public int $n = 0;

    #[JMS\PreSerialize]
    #[JMS\PostDeserialize]
    public function prep($context = 7): void
    {
        $this->n = $context;
    }
}
