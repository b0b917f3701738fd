<?php

namespace App\Service;

use App\Entity\Author;
use App\Entity\Book;

class Shelf
{
    public function first(): Book
    {
        return (new Book())->writtenBy(new Author());
    }

    public function risky(bool $fails): Book
    {
        return $fails ? throw new \DomainException('Lent out.', 409) : $this->first();
    }

    /** @return iterable<int, Book> */
    public function each(): iterable
    {
        yield $this->first();
    }

    /** @return array<string, Author> */
    public function authorsByName(): array
    {
        return ['eliot' => new Author()];
    }

    /** @return array{books: list<Book>, total: int} */
    public function search(): array
    {
        return unserialize(serialize(['books' => [$this->first()], 'total' => 1]));
    }

    public function stored()
    {
        return unserialize(serialize($this->first()));
    }

    public function remember(callable $compute): mixed
    {
        return $compute();
    }
}
