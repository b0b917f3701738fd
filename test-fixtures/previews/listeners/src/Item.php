<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Item
{
    public int $id = 1;
    #[JMS\Groups(['a'])]
    public string $n = 'n';
    public ?Item $kid = null;
}
