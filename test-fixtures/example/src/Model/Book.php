<?php

declare(strict_types=1);

namespace App\Model;

/** Mapped in config/serializer/Book.yml. */
class Book
{
    private string $title;
    private Money $price;
    private array $tags = [];
    private int $purchaseCents;
}
