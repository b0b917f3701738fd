<?php

declare(strict_types=1);

namespace App;

class Linked
{
    public int $id = 3;
}
