<?php

namespace App;

use Hateoas\Configuration\Annotation as H;

#[H\Relation('self', href: '/stiles/3')]
class Stile
{
    public ?string $stopAt = null;
}
