<?php

namespace App;

use FOS\RestBundle\Controller\Annotations\Post;
use HandcraftedInTheAlps\RestRoutingBundle\Controller\Annotations as Rest;

/**
 * @Rest\RouteResource("media")
 * @Rest\NamePrefix("library.")
 * @Rest\Prefix("/library")
 */
class LibraryController
{
    public function cgetAction() {}
    public function getAction($id) {}
    public function putAction($id) {}

    /** @Post("/upload") */
    public function postAction() {}
}
