<?php

declare(strict_types=1);

namespace App;

class Place
{
    public Point $at;
}
