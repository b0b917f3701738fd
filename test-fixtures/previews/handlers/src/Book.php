<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Book
{
    #[JMS\Type('Ref<App\Author>')]
    public $by;
    #[JMS\Type("Ref<'App\Author'>")]
    public $all;
    #[JMS\Type('Full')]
    public $full;
    #[JMS\Type('Careless')]
    public $careless;
    #[JMS\Type('Drop')]
    public $drop = 3;
    #[JMS\Type('array<Drop>')]
    public $drops;
    #[JMS\Type('Drop')]
    #[JMS\XmlAttribute]
    public $attr;
}
