<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation(href: '/')]
class NoName
{
}
