<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

/**
 * @Hateoas\Relation("self", url = "/")
 */
class BadProperty
{
}
