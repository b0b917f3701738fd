<?php

declare(strict_types=1);

namespace App\Model;

final class Money
{
    public function __construct(
        public readonly int $cents,
        public readonly string $currency,
    ) {
    }
}
