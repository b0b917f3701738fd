<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Heir extends Base
{
    use Stamps;
    public string $log = '';

    #[JMS\PreSerialize]
    private function prepare(): void
    {
        $this->log .= 'p';
    }

    #[JMS\PostDeserialize]
    public function after(): void
    {
        $this->log .= 'H';
    }

    public function getKind(): string
    {
        return 'heir' . parent::getKind();
    }
}
