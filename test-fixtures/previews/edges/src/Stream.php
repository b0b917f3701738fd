<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Stream
{
    #[JMS\VirtualProperty]
    #[JMS\Type('Generator<string, int>')]
    public function getSquares(): \Generator
    {
        foreach ([1, 2] as $number) {
            yield "n$number" => $number ** 2;
        }
    }

    #[JMS\VirtualProperty]
    #[JMS\Type('iterable<int>')]
    public function getMore(): iterable
    {
        return new \ArrayObject(['a' => '1']);
    }
}
