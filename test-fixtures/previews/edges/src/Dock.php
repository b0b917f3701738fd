<?php

namespace App;

class Dock
{
    public ?Hull $hull = null;
}
