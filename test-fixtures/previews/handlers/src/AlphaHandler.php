<?php

declare(strict_types=1);

namespace App;

class AlphaHandler extends BaseHandler
{
    const TYPE = 'Greek';
    const PRIORITY = -5;
}
