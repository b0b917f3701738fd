<?php

namespace App;

class Sloop extends Sailer
{
}
