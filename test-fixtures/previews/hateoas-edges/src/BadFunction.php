<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: 'expr(urlFor(object))')]
class BadFunction
{
}
