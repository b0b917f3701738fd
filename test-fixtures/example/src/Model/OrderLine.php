<?php

declare(strict_types=1);

namespace App\Model;

class OrderLine
{
    public function __construct(
        public Book $book,
        public int $quantity = 1,
    ) {
    }
}
