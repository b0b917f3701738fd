<?php

namespace App\Controller;

use App\Dto\Group;
use App\Entity\Book;
use App\Service\Shelf;
use FOS\RestBundle\Controller\Annotations\Get;
use FOS\RestBundle\Controller\Annotations\View;

class AnnotatedController
{
    public const GROUP = 'staff';

    /** @var Shelf */
    private $shelf;

    public function __construct(Shelf $shelf)
    {
        $this->shelf = $shelf;
    }

    /**
     * @Get("/annotated", name="annotated")
     * @View(serializerGroups={"card", AnnotatedController::GROUP}, serializerEnableMaxDepthChecks=true)
     */
    public function show()
    {
        return $this->shelf->first();
    }

    /**
     * @Get("/documented", name="documented")
     * @View(serializerGroups=Group::FULL)
     *
     * @return Book
     */
    public function documented()
    {
        return $this->shelf->stored();
    }
}
