<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

trait Stamps
{
    private ?int $stamp = 4;

    #[JMS\VirtualProperty]
    #[JMS\SerializedName('t')]
    public function traitName(): string
    {
        return __TRAIT__ . self::class;
    }

    #[JMS\PreSerialize]
    protected function touch(): void
    {
        $this->stamp++;
    }
}
