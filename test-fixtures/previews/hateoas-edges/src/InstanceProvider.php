<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;

#[Hateoas\RelationProvider('self::links')]
class InstanceProvider
{
    public function links()
    {
        return [];
    }
}
