<?php

namespace App;

class Label
{
    public function __toString(): string
    {
        return 'label';
    }
}
