<?php

namespace App\Dto;

final class Problem
{
    public function __construct(public string $message = 'No.')
    {
    }
}
