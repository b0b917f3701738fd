<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Shift
{
    #[JMS\Type('enum<App\Days, as_single>')]
    public ?Days $days = null;

    #[JMS\Type('enum<App\Rights>')]
    public ?Rights $rights = null;

    #[JMS\Type('enum<App\Rate>')]
    public ?Rate $rate = null;

    #[JMS\VirtualProperty]
    public function getFacts(): array
    {
        return [
            $this->days?->containsEnum(Day::get(Day::FRIDAY)),
            $this->days?->removeValue(1)->getValue(),
            Rights::getMulti(1, 2)->intersect(Rights::get(2))->getValues(),
            Day::get('mon') === Day::getAvailableEnums()['MONDAY'],
            Day::isValidValue('sun'),
        ];
    }
}
