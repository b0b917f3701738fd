<?php

namespace App;

class Ladder
{
}
