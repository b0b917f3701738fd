<?php

namespace App;

use HandcraftedInTheAlps\RestRoutingBundle\Routing\ClassResourceInterface;

class BookCategoryController implements ClassResourceInterface
{
    public function cgetAction() {}
    public function getAction($id) {}
    public function postAction() {}
    public function cdeleteAction() {}
    public function getChildrenAction($id) {}
}
