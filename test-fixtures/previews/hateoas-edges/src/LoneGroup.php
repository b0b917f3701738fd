<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

/**
 * @Hateoas\Relation("self", href = "/", exclusion = @Hateoas\Exclusion(groups = "a"))
 */
class LoneGroup
{
}
