<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;

#[Serializer\XmlRoot(name: 'sign')]
class Sign extends Display
{
    private const WIDTH = 3;

    #[Shortened(self::WIDTH, end: '..'), Shortened('4')]
    public string $text;
    public ?Mode $mode;
}
