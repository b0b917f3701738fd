<?php

declare(strict_types=1);

namespace App;

class Secret
{
    public string $text = 's';
    public int $mode = 0;

    public function __toString(): string
    {
        return 'S';
    }
}
