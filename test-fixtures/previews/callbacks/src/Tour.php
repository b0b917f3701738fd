<?php

declare(strict_types=1);

namespace App;

class Tour extends Trip
{
    private $guide = 'g';

    private function tidy()
    {
        $this->log .= 'T';
    }

    public function more()
    {
        $this->log .= 'M';
    }

    public function total()
    {
        return 9;
    }
}
