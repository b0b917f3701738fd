<?php

declare(strict_types=1);

namespace App;

final class Codes
{
    const COLOURS = ['r' => 'red', 'g' => 'green', 3 => 'blue', '04' => true, 5 => 1.0, 6 => null];
    private const SECRET = [1 => 'a'];
    const TEXT = 'x';
}
