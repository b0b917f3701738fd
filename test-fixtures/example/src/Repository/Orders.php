<?php

declare(strict_types=1);

namespace App\Repository;

use App\Model\Order;

interface Orders
{
    /** @return list<Order> */
    public function recent(): array;
}
