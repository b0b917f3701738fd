<?php

declare(strict_types=1);

namespace App;

class Dog extends Animal
{
    public bool $good = true;
}
