<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Odd
{
    #[JMS\VirtualProperty]
    private function getPrivate()
    {
        return 1;
    }
}
