<?php

namespace App\Repository;

use App\Entity\Author;
use App\Entity\Book;
use Doctrine\Bundle\DoctrineBundle\Repository\ServiceEntityRepository;
use Doctrine\ORM\QueryBuilder;
use Doctrine\ORM\Tools\Pagination\Paginator;
use Doctrine\Persistence\ManagerRegistry;

class BookRepository extends ServiceEntityRepository
{
    public function __construct(ManagerRegistry $registry)
    {
        parent::__construct($registry, Book::class);
    }

    public function recent(): array
    {
        return $this->withAuthors()->orderBy('b.id', 'DESC')->getQuery()->getResult();
    }

    public function authors()
    {
        return $this->getEntityManager()->createQueryBuilder()->select('a')->from(Author::class, 'a')->getQuery()->getResult();
    }

    public function byDql()
    {
        return $this->getEntityManager()->createQuery('SELECT a FROM App\Entity\Author a ORDER BY a.name')->getResult();
    }

    public function titles(): array
    {
        return $this->createQueryBuilder('b')->select('b.title')->getQuery()->getResult();
    }

    public function page(): Paginator
    {
        return new Paginator($this->withAuthors()->setMaxResults(10));
    }

    private function withAuthors(): QueryBuilder
    {
        return $this->createQueryBuilder('b')->leftJoin('b.author', 'a')->addSelect('a');
    }
}
