<?php

declare(strict_types=1);

namespace App;

class Trip
{
    private $stops = [];
    private $note;
    private $price;
    public $log = '';

    public function total()
    {
        return \count($this->stops);
    }

    private function tidy()
    {
        $this->log .= 't';
    }

    public function more()
    {
        $this->log .= 'm';
    }

    public function setNote($n)
    {
        $this->note = ucfirst($n);
    }

    public function getNote()
    {
        return strrev($this->note ?? '');
    }
}
