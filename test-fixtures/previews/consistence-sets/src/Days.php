<?php

namespace App;

use Consistence\Enum\MultiEnum;

class Days extends MultiEnum
{
    private const BITS = [Day::MONDAY => 1, Day::FRIDAY => 4];

    public static function getSingleEnumClass(): ?string
    {
        return Day::class;
    }

    protected static function convertSingleEnumValueToValue($singleEnumValue): int
    {
        return self::BITS[$singleEnumValue];
    }

    protected static function convertValueToSingleEnumValue(int $value)
    {
        return array_search($value, self::BITS, true);
    }
}
