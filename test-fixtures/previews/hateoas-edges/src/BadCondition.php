<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: '/', exclusion: new Hateoas\Exclusion(excludeIf: 'expr(1)'))]
class BadCondition
{
}
