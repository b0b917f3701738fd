<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;
use JMS\Serializer\Annotation as JMS;

#[JMS\XmlRoot('tree')]
#[Hateoas\Relation('self', href: new Hateoas\Route('tree_show', parameters: ['id' => 'expr(object.id)']))]
#[Hateoas\Relation('rootstock', embedded: new Hateoas\Embedded('expr(object.rootstock)', exclusion: new Hateoas\Exclusion(maxDepth: 2)))]
class Tree
{
    public $id = 1;

    #[JMS\Exclude]
    public $rootstock;
}
