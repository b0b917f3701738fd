<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;
use JMS\Serializer\Annotation as JMS;

#[Hateoas\Relation('row', href: '/rows/outer', embedded: 'outer')]
class Row
{
    #[JMS\Inline]
    public $first;

    #[JMS\Inline]
    public $second;
}
