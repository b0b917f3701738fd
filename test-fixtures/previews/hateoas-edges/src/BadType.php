<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('a', embedded: new Hateoas\Embedded('x', type: 'array<'))]
class BadType
{
}
