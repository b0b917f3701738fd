<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\RelationProvider('self::none')]
class MissingProvider
{
}
