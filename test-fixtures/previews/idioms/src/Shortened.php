<?php

namespace App;

#[\Attribute(\Attribute::TARGET_PROPERTY | \Attribute::IS_REPEATABLE)]
class Shortened
{
    public function __construct(public int $length, public string $end = '')
    {
    }
}
