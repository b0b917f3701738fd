<?php

declare(strict_types=1);

namespace App;

use Consistence\Enum\MultiEnum;

class Rights extends MultiEnum
{
    public static function getSingleEnumClass(): string
    {
        return Right::class;
    }

    private static $map = ['read' => 1, 'edit' => 2];

    protected static function convertSingleEnumValueToValue($value): int
    {
        return self::$map[$value];
    }

    protected static function convertValueToSingleEnumValue(int $value)
    {
        return array_search($value, self::$map, true);
    }
}
