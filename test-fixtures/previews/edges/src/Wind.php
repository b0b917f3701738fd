<?php

namespace App;

enum Wind: int
{
    case Calm = 0;
    case Gale = 8;
}
