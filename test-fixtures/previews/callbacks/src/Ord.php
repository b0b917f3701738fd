<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

#[JMS\AccessorOrder(order: 'custom', custom: ['b', 'full', 'a'])]
#[JMS\ExclusionPolicy('all')]
class Ord
{
    #[JMS\Expose]
    public int $a = 1;
    #[JMS\Expose]
    public int $b = 2;
    public int $c = 3;

    #[JMS\VirtualProperty]
    #[JMS\Since('2')]
    public function getFull()
    {
        return ++$this->a;
    }

    #[JMS\VirtualProperty]
    #[JMS\Exclude]
    public function getGone()
    {
        return 1;
    }

    #[JMS\VirtualProperty]
    #[JMS\Inline]
    public function getExtra()
    {
        return ['b' => 'again', 'z' => null];
    }

    #[JMS\VirtualProperty]
    public function getC()
    {
        return 'virtual';
    }
}
