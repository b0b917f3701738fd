<?php

declare(strict_types=1);

namespace App;

class Animal implements Audited
{
    public string $name = 'a';
    public ?int $age = null;
}
