<?php

namespace App;

class PilotCutter extends Cutter
{
    public string $port = 'Bristol';
}
