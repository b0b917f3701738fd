<?php

namespace App;

use FOS\RestBundle\Controller\Annotations as Rest;
use HandcraftedInTheAlps\RestRoutingBundle\Controller\Annotations\NoRoute;
use Symfony\Component\HttpFoundation\Request;

class UsersController
{
    public function getUsersAction(Request $request) {}
    public function getUserAction($slug) {}
    public function postUsersAction() {}
    public function newUsersAction() {}
    public function editUserAction($slug) {}
    public function lockUserAction($slug) {}
    public function banUserAction($slug) {}
    public function searchUserAction() {}
    public function optionsUsersAction() {}
    public function getUserCommentsAction($slug) {}
    public function postUserCommentAction($slug) {}
    public function deleteUserCommentAction($slug, $id) {}
    public function postUserCommentVoteAction($slug, $id) {}
    public function getPersonAddressAction($id, $addressId) {}
    public function pingAction() {}
    public function helper() {}
    protected function getHiddenAction() {}

    /** @Rest\Get("/me") */
    public function getProfileAction() {}

    /** @Rest\Put("/me", name="_own") */
    public function saveAction() {}

    /** @Rest\Route("/exact", name="exact", options={"method_prefix"=false}) */
    public function getExactAction() {}

    /** @Rest\QueryParam(name="page") */
    public function getStatusesAction($page) {}

    /** @NoRoute */
    public function getSecretAction() {}
}
