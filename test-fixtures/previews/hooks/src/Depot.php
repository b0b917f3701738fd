<?php

namespace App;

class Depot implements Audited
{
    public string $city = '';
    public bool $secret = false;
}
