<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Handler\DateHandler;
use JMS\Serializer\Handler\SubscribingHandlerInterface;

final class DayHandler implements SubscribingHandlerInterface
{
    private DateHandler $dates;

    public function __construct()
    {
        $this->dates = new DateHandler('Y-m-d H:i', 'Europe/Prague');
    }
    public static function getSubscribingMethods()
    {
        return [['type' => 'Local', 'format' => 'json'], ['type' => 'Local', 'format' => 'xml']];
    }
    public function serializeLocalToJson($visitor, $date, array $type, $context)
    {
        return $this->dates->serializeDateTime($visitor, $date, $type, $context);
    }
    public function serializeLocalToXml($visitor, $date, array $type, $context)
    {
        return $this->dates->serializeDateTime($visitor, $date, $type, $context);
    }
    public function deserializeLocalFromJson($visitor, $data, array $type)
    {
        return '' === $data ? null : $this->dates->deserializeDateTimeFromJson($visitor, $data, $type);
    }
    public function deserializeLocalFromXml($visitor, $data, array $type)
    {
        return $this->dates->deserializeDateTimeFromXml($visitor, $data, $type);
    }
}
