<?php

namespace App;

class Fence
{
    public $length = 4;
}
