<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

class Poster
{
    #[Serializer\XmlAttribute]
    public $edit;
    public $title = 'Lines';
    public $lines = [1, 2, 3, 4];
}
