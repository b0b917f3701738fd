<?php

namespace App;

class Paint
{
    private string $colour = '';
}
