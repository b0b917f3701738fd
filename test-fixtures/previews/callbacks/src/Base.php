<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

abstract class Base
{
    private string $secret = 'base';
    protected static int $count = 2;

    #[JMS\PreSerialize]
    private function prepare(): void
    {
        $this->secret .= '!';
    }

    #[JMS\PostDeserialize]
    public function after(): void
    {
        $this->secret .= 'B';
    }

    #[JMS\VirtualProperty]
    public function getKind(): string
    {
        return 'base';
    }
}
