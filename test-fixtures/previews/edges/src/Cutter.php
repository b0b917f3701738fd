<?php

namespace App;

class Cutter extends Sailer
{
    public true|null $bowsprit = null;
}
