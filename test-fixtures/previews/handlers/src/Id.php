<?php

declare(strict_types=1);

namespace App;

final class Id
{
    public function __construct(public string $v = '') {}
}
