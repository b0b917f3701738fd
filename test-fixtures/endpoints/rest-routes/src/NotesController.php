<?php

namespace App;

use FOS\RestBundle\Controller\Annotations as Rest;

class NotesController
{
    public function getNotesAction($slug) {}
    public function getNoteAction($slug, $id) {}
    public function postNoteAction($slug) {}
    public function pinNoteAction($slug, $id) {}
    public function countAction($slug) {}

    /** @Rest\Get("/drafts") */
    public function getDraftsAction() {}
}
