<?php

namespace App;

enum Tack
{
    case Port;
    case Starboard;
}
