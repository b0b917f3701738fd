<?php

namespace App\Dto;

enum Group: string
{
    case Card = 'card';
    case Staff = 'staff';

    public const FULL = [self::Card->value, 'detail'];
}
