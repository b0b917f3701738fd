<?php

namespace App;

class Barrow
{
}
