<?php

namespace App\Dto;

enum Group: string
{
    case Card = 'card';
    case Staff = 'staff';

    public const FULL = [self::Card->value, 'detail'];

    public function names(): array
    {
        return match ($this) {
            self::Card => ['card'],
            self::Staff => ['card', 'staff'],
        };
    }
}
