<?php

namespace App;

class Ferry
{
    public string $name = 'Ada';
}
