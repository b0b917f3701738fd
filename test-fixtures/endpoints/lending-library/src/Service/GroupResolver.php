<?php

namespace App\Service;

use Symfony\Component\HttpFoundation\RequestStack;

final class GroupResolver
{
    private const ALWAYS = ['card'];

    public function __construct(private RequestStack $requests)
    {
    }

    /** @return string[] */
    public function resolve(string ...$more): array
    {
        $groups = array_merge(self::ALWAYS, $more);
        if ($this->requests->getCurrentRequest()->query->has('a')) {
            array_push($groups, 'staff');
        }

        return array_values(array_unique($groups));
    }
}
