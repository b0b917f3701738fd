<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

/**
 * @Hateoas\Relation("curies", href = "/a/{rel}", attributes = {"name" = "a", "templated" = true})
 * @Hateoas\Relation("curies", href = "/b/{rel}", attributes = {"name" = "b", "templated" = false})
 * @Hateoas\Relation("self", href = "/one", attributes = {"href" = "/other", "size" = 2.50})
 * @Hateoas\Relation("self", href = "/two")
 * @Hateoas\Relation("self", href = "/three")
 * @Hateoas\Relation("search", href = @Hateoas\Route("tree_list", parameters = {"by" = {"kind" = "expr(1)"}}, absolute = 0))
 * @Hateoas\Relation("count", embedded = @Hateoas\Embedded("12 trees", type = "int", xmlElementName = "total"))
 */
class Catalogue
{
}
