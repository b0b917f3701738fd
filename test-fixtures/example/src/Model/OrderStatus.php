<?php

declare(strict_types=1);

namespace App\Model;

enum OrderStatus: string
{
    case Paid = 'paid';
    case Shipped = 'shipped';
    case Cancelled = 'cancelled';
}
