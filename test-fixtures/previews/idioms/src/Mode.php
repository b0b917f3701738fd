<?php

namespace App;

enum Mode
{
    case Bus;
    case Tram;
}
