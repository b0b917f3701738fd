<?php

namespace App;

abstract class Hull
{
    private string $id = 'hull';
    protected int $length = 1;
}
