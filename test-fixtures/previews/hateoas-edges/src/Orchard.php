<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\Relation('page', embedded: 'expr(object.page())')]
#[Hateoas\Relation('rest', embedded: 'expr(object.rest())')]
class Orchard
{
    public function page()
    {
        return new \Hateoas\Representation\PaginatedRepresentation($this->trees(), 'tree_list', [], 1, 5, 2, total: 7);
    }

    public function rest()
    {
        return new \Hateoas\Representation\OffsetRepresentation($this->trees(), 'tree_list', [], 5, 5, 7, 'from', 'size', true);
    }

    private function trees()
    {
        return new \Hateoas\Representation\CollectionRepresentation(new \ArrayIterator([new Tree()]));
    }
}
