<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Author
{
    public int $id = 1;
    #[JMS\Groups(['full'])]
    public string $name = 'n';
    public ?Author $mentor = null;
}
