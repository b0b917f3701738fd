<?php

declare(strict_types=1);

namespace App;

class BetaHandler extends BaseHandler
{
    const TYPE = 'Greek';
    const PRIORITY = 5;
}
