<?php

namespace App;

class Hedge
{
    public $length = 4;
}
