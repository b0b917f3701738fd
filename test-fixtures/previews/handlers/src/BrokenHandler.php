<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\JsonSerializationVisitor;

final class BrokenHandler implements SubscribingHandlerInterface
{
    private int $count = 0;

    public static function getSubscribingMethods()
    {
        return [
            ['type' => 'Missing', 'format' => 'json'],
            ['type' => 'Hidden', 'format' => 'json', 'method' => 'hidden'],
            ['type' => 'Counter', 'format' => 'json', 'method' => 'next'],
            ['type' => 'string', 'format' => 'json', 'method' => 'next'],
            ['type' => 'Narrow', 'format' => 'xml', 'method' => 'narrow'],
            ['type' => 'Many', 'format' => 'json', 'method' => 'many'],
            ['type' => 'Upper', 'format' => 'JSON', 'method' => 'next'],
        ];
    }

    private function hidden()
    {
        return 1;
    }

    public function next()
    {
        return ++$this->count;
    }

    public function narrow(JsonSerializationVisitor $visitor)
    {
        return null;
    }

    public function many($a, $b, $c, $d, $e)
    {
        return 1;
    }
}
