<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

/**
 * @Hateoas\Route("tree_list")
 */
class LoneRoute
{
}
