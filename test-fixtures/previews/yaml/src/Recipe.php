<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Recipe
{
    /** @JMS\Type("string") */
    public $dishName;

    /** @JMS\Type("array<App\Recipe>") */
    public $sides;

    /** @JMS\Type("array<string, float>") */
    public $amounts;

    /** @JMS\Inline */
    public $extra;

    /** @JMS\Type("DateTime<'Y-m-d'>") */
    public $tried;

    /** @JMS\SkipWhenEmpty */
    public $notes;
}
