<?php

namespace App;

class Greeter
{
    #[Type('no such type')]
    private $name;
}
