<?php

namespace App\Controller;

use App\Entity\Author;
use Doctrine\Persistence\ManagerRegistry;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Annotation\Route;

#[Route('/authors', name: 'author_')]
class AuthorController extends CrudController
{
    protected static array $listGroups = ['detail'];

    public function __construct(ManagerRegistry $doctrine)
    {
        parent::__construct($doctrine);
        $this->key = 'authors';
        $this->groups[] = 'detail';
    }

    protected function prepare(Request $request): void
    {
        if ($request->query->has('a')) {
            $this->groups = array_merge($this->groups, ['staff']);
        }
    }

    protected function entityClass(): string
    {
        return Author::class;
    }
}
