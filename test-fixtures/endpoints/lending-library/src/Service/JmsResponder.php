<?php

namespace App\Service;

use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerInterface;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Response;

final class JmsResponder implements Responder
{
    public function __construct(private SerializerInterface $serializer)
    {
    }

    public function ok(mixed $data, string ...$groups): Response
    {
        return $this->respond($data, $groups, 200);
    }

    public function fail(mixed $data): Response
    {
        return $this->respond($data, [], 422);
    }

    private function respond(mixed $data, array $groups, int $status): Response
    {
        $context = (new SerializationContext())->setSerializeNull(true);
        if (\count($groups) > 0) {
            $context->setGroups($groups);
        }

        return JsonResponse::fromJsonString($this->serializer->serialize($data, 'json', $context), $status);
    }
}
