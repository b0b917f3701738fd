<?php

namespace App;

class Parcel
{
    private $sender;
}
