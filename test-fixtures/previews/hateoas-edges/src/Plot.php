<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('row', href: '/rows/inner', embedded: 'inner')]
#[Hateoas\Relation('soil', href: '/soil')]
class Plot
{
    public $soil = 'loam';
}
