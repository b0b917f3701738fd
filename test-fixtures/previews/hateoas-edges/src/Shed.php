<?php

namespace App;

use Hateoas\Configuration\Annotation as Hateoas;
use Hateoas\Configuration as Config;

#[Hateoas\RelationProvider('self::tools')]
#[Hateoas\Relation('door', href: '/door')]
#[Hateoas\RelationProvider('expr([])')]
#[Hateoas\RelationProvider('tools')]
class Shed
{
    public static function tools(string $class): array
    {
        return [
            new Config\Relation('spade', new Config\Route('tree_list', ['for' => $class], true)),
            new Config\Relation('rake', 'expr(1 + 1)', ['teeth' => 9], ['title' => 'Rake']),
            new Config\Relation('saw', '/saw', null, [], new Config\Exclusion(['admin'])),
        ];
    }
}
