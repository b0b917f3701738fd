<?php

declare(strict_types=1);

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation(name: 5, href: '/')]
class NumberName
{
}
