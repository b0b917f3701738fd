<?php

declare(strict_types=1);

namespace App;

final class Sum
{
    public function __construct(public readonly int $cents = 0, public readonly string $currency = 'EUR') {}
}
