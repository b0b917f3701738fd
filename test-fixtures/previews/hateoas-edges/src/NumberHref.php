<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: 'expr(7)')]
class NumberHref
{
}
