<?php

namespace App\Controller;

use App\Entity\Author;
use Symfony\Component\Routing\Annotation\Route;

final class ShowAuthor
{
    #[Route('/own-listener', name: 'own_listener')]
    public function __invoke(): Author
    {
        return new Author();
    }
}
