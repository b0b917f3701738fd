<?php

namespace App;

class Buoy
{
    public static string $maker = 'Trinity';
    public string $colour = 'red';
}
