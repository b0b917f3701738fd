<?php

namespace App;

class Money
{
    public function __construct(public int $cents = 0, public string $currency = 'EUR')
    {
    }
}
