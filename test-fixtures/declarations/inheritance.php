<?php

namespace Shop\Parts {
    trait Inner
    {
        private $fromInner;
        public function inner() {}
    }

    trait Left
    {
        use Inner;

        const FROM_TRAIT = 1;
        protected $shared;
        private $fromLeft;
        public function clash() {}
        public function left() {}
        public function overridden() {}
        abstract public function inherited();
        abstract public function right();
    }

    trait Right
    {
        protected $shared;
        public static $fromRight;
        public function clash() {}
        public function right() {}
    }
}

namespace Shop {
    use Shop\Parts;

    interface Named { const FROM_INTERFACE = 1; }
    interface Labelled extends Named, \Stringable { const LABEL = 2; }

    class Base
    {
        const FROM_BASE = 1, REPLACED = 1;
        private const SECRET = 1;
        private $hidden;
        protected $redeclared;
        public function inherited() {}
    }

    class Child extends Base implements Labelled
    {
        const REPLACED = 2;
        public $before;
        use Parts\Left, Parts\Right {
            Parts\Left::clash insteadof Parts\Right;
            Parts\Right::clash as protected otherClash;
            left as private;
            INNER as innerAlias;
        }
        public function __construct(public $promoted = null) {}
        protected $redeclared;
        public function OVERRIDDEN() {}
        public function __toString() { return ''; }
    }
}
