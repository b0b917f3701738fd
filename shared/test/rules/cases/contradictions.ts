import { DATE, type Fault, lines, type Project, r } from '../case';

const classes = {
  Tree: lines`
    class Tree {
        #[JMS\Type('string')]
        private $variety = 'russet';
    }
  `,
  Bush: lines`
    class Bush {
        public int $height = 1;
    }
  `,
};
const tree = { '@class': r`App\Tree` };
const ONE = { classes, sample: { v: tree } };

export const faults: Fault[] = [
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type('«string→DateTime»')]
      public \DateTime $v;
    `,
    sample: { v: DATE },
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type('«array→App\Tree»')]
      public ?Tree $v = null;
    `,
    ...ONE,
    payload: { v: {} },
    message: /NUL bytes/,
    fixes: [r`Change to App\Tree`],
  },
  {
    code: 'type-mismatch',
    severity: 'warning',
    php: 'public Tree $v;',
    xml: r`<property name="v" type="«array→App\Tree»" read-only="true"/>`,
    ...ONE,
  },
  {
    code: 'type-contradicts-var',
    php: lines`
      /**
       * @var Tree|null
       * @JMS\Type("«array→App\Tree»")
       */
      public $v;
    `,
    ...ONE,
  },
  {
    code: 'type-contradicts-var',
    php: lines`
      /** @var ?Tree */
      public $v;
    `,
    yaml: lines`
      properties:
        v: { type: «array→App\Tree» }
    `,
    ...ONE,
  },
  {
    code: 'type-contradicts-var',
    php: lines`
      /** @var string[] */
      public $names;
    `,
    xml: '<property name="names" type="«string→array»"/>',
    sample: { names: ['a'] },
  },
  {
    code: 'type-contradicts-var',
    php: lines`
      /** @var Tree */
      #[JMS\Type('«App\Bush→App\Tree»')]
      public $v;
    `,
    classes,
    payload: { v: {} },
    message: /unrelated class App\\Bush/,
  },
  {
    code: 'type-contradicts-var',
    php: lines`
      /** @var list<Tree> */
      #[JMS\Type('«array→array»<App\‹Bush→Tree›>')]
      public array $v;
    `,
    classes,
    payload: { v: [{}] },
  },
  {
    code: 'type-contradicts-default',
    php: lines`
      const BEST = 'extra';
      /** @JMS\Type("«int→string»") */
      private $grade = self::BEST;
    `,
    message: /starts as self::BEST/,
  },
  {
    code: 'type-contradicts-default',
    php: 'private $rate = 0.5;',
    yaml: lines`
      properties:
        rate: { type: «integer→float» }
    `,
  },
  {
    code: 'type-contradicts-default',
    php: "private $on = 'false';",
    xml: '<property name="on" type="«bool→string»"/>',
  },
  {
    code: 'type-contradicts-default',
    severity: 'error',
    php: lines`
      #[JMS\Type('«ArrayCollection→array»<string>')]
      private $marks = [];
      function mark($text) { $this->marks[] = $text; }
    `,
  },
  {
    code: 'type-contradicts-default',
    severity: 'error',
    php: lines`
      #[JMS\Type('«DateTime→string»')]
      private $day = '';
    `,
  },
  {
    code: 'short-class-name',
    head: lines`
      use App\Geo;
      class A
    `,
    php: lines`
      #[JMS\Type('«Geo\Point→App\Geo\Point»')]
      public $v;
    `,
    files: { 'src/Geo/Point.php': r`<?php namespace App\Geo; class Point {}` },
    require: { 'acme/unseen': '^1' },
    payload: { v: {} },
  },
];

export const unrunFaults: Fault[] = [
  {
    code: 'type-contradicts-var',
    php: lines`
      /** @var \DateTime */
      #[JMS\Type('«string→DateTime»')]
      public $day;
    `,
    message: /serializing throws/,
  },
  {
    code: 'type-contradicts-var',
    severity: 'info',
    php: lines`
      /** @var Tree‹→[]› */
      #[JMS\Type('«array→array»<App\Tree>')]
      public $trees;
    `,
    classes,
  },
  {
    code: 'type-contradicts-default',
    severity: 'info',
    php: lines`
      #[JMS\Type('«ArrayCollection→array»<string>')]
      private $marks = [];
      function setMarks($marks) { $this->marks = $marks; }
    `,
  },
];

export const clean: Project[] = [
  {
    php: lines`
      /** @var string */
      #[JMS\Type('int')]
      private $height = '120';
      /** @var int */
      #[JMS\Type('string')]
      public $id = 7;
      /** @var Tree[] */
      #[JMS\Type('array<App\Tree>')]
      public $v = [];
    `,
    classes,
    without: 'type-contradicts-var',
  },
  {
    php: lines`
      #[JMS\Type('ArrayCollection<string>')]
      private $marks = [];
      function __construct() { $this->marks = new \Doctrine\Common\Collections\ArrayCollection(); }
    `,
    sample: { marks: { '@class': r`Doctrine\Common\Collections\ArrayCollection`, '@value': [] } },
    without: 'type-contradicts-default',
  },
  {
    php: lines`
      #[JMS\Type('array')]
      public \stdClass $v;
    `,
  },
  {
    php: lines`
      #[JMS\Type('int'), JMS\Accessor(getter: 'rank')]
      private $grade = 'extra';
      function rank() { return 1; }
    `,
  },
];
