<?php

namespace App\Controller;

use Doctrine\Persistence\ManagerRegistry;
use FOS\RestBundle\Controller\AbstractFOSRestController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Annotation\Route;

abstract class CrudController extends AbstractFOSRestController
{
    protected static array $listGroups = ['card'];

    protected $groups = ['card'];
    protected $key;

    public function __construct(protected ManagerRegistry $doctrine)
    {
    }

    #[Route('', name: 'list')]
    public function list(): Response
    {
        $view = $this->view([$this->key => $this->doctrine->getRepository($this->entityClass())->findAll()]);
        $view->getContext()->setGroups(static::$listGroups);

        return $this->handleView($view);
    }

    #[Route('/new', name: 'new')]
    public function new(Request $request): Response
    {
        $class = $this->entityClass();
        $this->prepare($request);
        $view = $this->view(new $class(), 201);
        $view->getContext()->setGroups($this->groups);

        return $this->handleView($view);
    }

    protected function prepare(Request $request): void
    {
    }

    abstract protected function entityClass(): string;
}
