<?php

namespace App;

use JMS\Serializer\Annotation as Serializer;
use JMS\Serializer\Handler\ArrayCollectionHandler;
use JMS\Serializer\Handler\DateHandler;
use JMS\Serializer\Handler\EnumHandler;

class Season
{
    public \DateTimeImmutable $from;
    #[Serializer\Type('Departure')]
    public $first;

    #[Serializer\VirtualProperty]
    public function getSubscriptions()
    {
        return md5(json_encode([DateHandler::getSubscribingMethods(), ArrayCollectionHandler::getSubscribingMethods(), EnumHandler::getSubscribingMethods()]));
    }
}
