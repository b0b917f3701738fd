<?php

namespace App\Controller;

use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerInterface;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Contracts\Service\Attribute\Required;

trait SerializesJson
{
    private $jms;

    #[Required]
    public function setJms(SerializerInterface $jms): void
    {
        $this->jms = $jms;
    }

    private function apiResponse($data, ?array $groups = null, array $options = []): Response
    {
        $context = SerializationContext::create()->setGroups($groups ?? $this->defaultGroups());
        if (isset($options['version'])) {
            $context->setVersion($options['version']);
        }
        $response = new Response();
        $response->setContent($this->jms->serialize($data, 'json', $context));
        $response->setStatusCode($options['status'] ?? Response::HTTP_OK);
        $response->headers->set('Content-Type', 'application/json');

        return $response;
    }

    abstract protected function defaultGroups(): array;
}
