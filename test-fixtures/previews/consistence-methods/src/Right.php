<?php

declare(strict_types=1);

namespace App;

use Consistence\Enum\Enum;

class Right extends Enum
{
    public const READ_ = 'read';
    public const EDIT = 'edit';

    public function getLabel(): string
    {
        return ucfirst($this->getValue());
    }
}
