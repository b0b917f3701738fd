<?php

namespace App\Service;

use Symfony\Component\HttpFoundation\Response;

interface Responder
{
    public function ok(mixed $data, string ...$groups): Response;

    public function fail(mixed $data): Response;
}
