<?php

namespace App\Service;

use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerInterface;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Event\ViewEvent;

#[AsEventListener]
final class DtoListener
{
    public function __construct(private SerializerInterface $serializer)
    {
    }

    public function __invoke(ViewEvent $event): void
    {
        $json = $this->serializer->serialize($event->getControllerResult(), 'json', SerializationContext::create()->setGroups(['detail']));
        $event->setResponse(new JsonResponse($json, json: true));
    }
}
