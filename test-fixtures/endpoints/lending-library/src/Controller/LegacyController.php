<?php

namespace App\Controller;

use App\Entity\Book;
use JMS\Serializer\SerializationContext;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

class LegacyController
{
    private $container;

    public function setContainer($container)
    {
        $this->container = $container;
    }

    public function showAction()
    {
        return $this->groupAction('detail');
    }

    public function groupAction($group)
    {
        $book = $this->container->get('doctrine')->getManager()->getRepository('App\Entity\Book')->findOneBy(array('id' => 1));
        $context = new SerializationContext();
        $context->setGroups(array($group));

        return new Response($this->container->get('jms_serializer')->serialize($book, 'json', $context));
    }

    public function mixedAction(Request $request)
    {
        $context = SerializationContext::create();
        if ($request->query->has('a')) {
            $context->setGroups(array('card'));
        }

        return new Response($this->container->get('jms_serializer')->serialize(new Book(), 'json', $context));
    }
}
