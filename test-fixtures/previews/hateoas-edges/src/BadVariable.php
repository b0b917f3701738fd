<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: 'expr(objet.id)', exclusion: new Hateoas\Exclusion(excludeIf: 'expr(true)'))]
class BadVariable
{
}
