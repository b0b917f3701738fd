<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Shelf
{
    #[JMS\Type('App\Bag<App\Author>')]
    #[JMS\XmlList(entry: 'author', inline: true)]
    public $a;
    #[JMS\Type('App\Bag<string, int>')]
    #[JMS\XmlKeyValuePairs]
    #[JMS\SkipWhenEmpty]
    public $b;
    #[JMS\Type('App\Bag')]
    #[JMS\Inline]
    public $c;
}
