<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Diary
{
    #[JMS\Type('Local')]
    public $local;
    public ?\DateTimeImmutable $stamp = null;
    #[JMS\Type("DateTimeImmutable<'Y'>")]
    public $skipped;
    public ?Day $day = null;
    #[JMS\Type('string')]
    public $text;
    #[JMS\Type("DateTimeInterface<'Y-m-d H:i:s'>")]
    public $any;
}
