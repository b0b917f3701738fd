<?php

namespace App;

class Coupon
{
    private $code;
}
