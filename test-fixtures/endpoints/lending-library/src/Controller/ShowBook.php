<?php

namespace App\Controller;

use App\Dto\Problem;
use App\Service\Responder;
use App\Service\Shelf;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Attribute\AsController;
use Symfony\Component\Routing\Annotation\Route;

#[AsController, Route('/invokable', name: 'invokable')]
final readonly class ShowBook
{
    public function __construct(private Responder $responder)
    {
    }

    public function __invoke(Request $request, Shelf $shelf): Response
    {
        return $request->query->has('a') ? $this->responder->fail(new Problem()) : $this->responder->ok($shelf->first(), 'card', 'detail');
    }
}
