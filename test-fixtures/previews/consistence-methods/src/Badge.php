<?php

declare(strict_types=1);

namespace App;

use JMS\Serializer\Annotation as JMS;

class Badge
{
    #[JMS\Exclude]
    public $right;
    #[JMS\Exclude]
    public $rights;
    #[JMS\Exclude]
    public $flags;
    #[JMS\VirtualProperty]
    public function getLabel()
    {
        return $this->right->getLabel();
    }

    #[JMS\VirtualProperty]
    public function getEqual()
    {
        return [
            $this->right->equals(Right::get('read')),
            $this->right->equalsValue('edit'),
            $this->right === Right::get(Right::READ_),
            Right::isValidValue('x'),
        ];
    }

    #[JMS\VirtualProperty]
    public function getAll()
    {
        return [Right::getAvailableValues(), array_map(fn($e) => $e->getValue(), Right::getAvailableEnums())];
    }

    #[JMS\VirtualProperty]
    public function getHas()
    {
        return [
            $this->rights->containsEnum($this->right),
            $this->flags->containsValue(4),
            $this->flags->isEmpty(),
            $this->flags->getValues(),
            $this->flags->addValue(2)->getValue(),
            $this->flags->remove(Flags::get(1))->getValue(),
        ];
    }

    #[JMS\VirtualProperty]
    public function getEach()
    {
        $out = [];
        foreach ($this->rights as $right) {
            $out[] = $right->getValue();
        }
        return $out;
    }

    #[JMS\VirtualProperty]
    public function getMulti()
    {
        return [
            Flags::getMulti(1, 2)->getValue(),
            Rights::getMultiByEnum($this->right)->getValue(),
            count($this->rights->getEnums()),
            $this->flags->intersect(Flags::get(4))->getValue(),
            $this->flags->filterValues(fn(int $v) => $v > 1)->getValue(),
            $this->rights->filter(fn(Right $r) => $r !== $this->right)->getValue(),
        ];
    }
}
