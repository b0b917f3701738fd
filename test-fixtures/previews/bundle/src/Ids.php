<?php

namespace App;

use JMS\Serializer\Annotation as JMS;
use Symfony\Component\Uid\Ulid;
use Symfony\Component\Uid\Uuid;

class Ids
{
    #[JMS\Exclude]
    public string $text = '';

    #[JMS\VirtualProperty]
    public function getPlain(): Uuid
    {
        return Uuid::fromString($this->text);
    }

    #[JMS\VirtualProperty]
    #[JMS\Type('Symfony\Component\Uid\Uuid<base32>')]
    public function getShort(): Uuid
    {
        return Uuid::fromString($this->text);
    }

    #[JMS\VirtualProperty]
    #[JMS\Type('Symfony\Component\Uid\Ulid<canonical>')]
    public function getSortable(): Ulid
    {
        return Ulid::fromString($this->text);
    }

    #[JMS\Type('array<Symfony\Component\Uid\Uuid>')]
    #[JMS\Accessor(setter: 'setSeen')]
    #[JMS\SkipWhenEmpty]
    public array $seen = [];

    public function setSeen(array $ids): void
    {
        $this->seen = array_map(fn ($id) => $id::class . " $id", $ids);
    }
}
