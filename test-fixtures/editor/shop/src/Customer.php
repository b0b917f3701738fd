<?php

namespace App;

class Customer
{
    private $name;
}
