<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('self', href: new Hateoas\Route('tree_list', absolute: 'true'))]
class TextAbsolute
{
}
