<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;
use JMS\Serializer\Annotation as JMS;

#[Hateoas\Relation('tree', href: "expr(link(object.tree, 'self', true))")]
#[Hateoas\Relation('care', href: "expr(link_helper.getLinkHref(object.tree, object.rel) ~ '/care')")]
#[JMS\VirtualProperty(name: 'url', exp: "link(object.tree, 'self')")]
class Label
{
    #[JMS\Exclude]
    public $tree;

    #[JMS\Exclude]
    public $rel = 'self';
}
