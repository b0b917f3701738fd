<?php

namespace App;

class RepliesController
{
    public function getRepliesAction($slug, $noteId) {}
    public function deleteReplyAction($slug, $noteId, $id) {}
}
