<?php

declare(strict_types=1);

namespace App;

class Dated
{
    public \DateTime $at;
}
