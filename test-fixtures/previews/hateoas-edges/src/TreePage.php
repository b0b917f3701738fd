<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;
use JMS\Serializer\Annotation as JMS;

#[JMS\ExclusionPolicy('all')]
#[Hateoas\Relation('plant', href: '/trees/new')]
class TreePage extends \Hateoas\Representation\PaginatedRepresentation
{
    #[JMS\Expose]
    public $season = 'autumn';
}
