<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

/**
 * @Hateoas\Relation("self", href = "/from-annotation")
 */
#[Hateoas\Relation('self', href: '/from-attribute')]
class Gate
{
}
