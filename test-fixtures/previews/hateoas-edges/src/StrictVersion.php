<?php

declare(strict_types=1);

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: '/', exclusion: new Hateoas\Exclusion(sinceVersion: 1.5))]
class StrictVersion
{
}
