import { type Fault, lines } from '../case';

export const faults: Fault[] = [
  {
    code: 'expression-syntax',
    php: lines`
      #[JMS\Exclude(if: "object.v «=→==» 'x'")]
      public $v = 'x';
    `,
    fixes: ['Change to =='],
  },
  {
    code: 'expression-syntax',
    php: "public $v = 'x';",
    yaml: lines`
      virtual_properties:
        w: { exp: 'object«->→.»v' }
    `,
    fixes: ['Change to .'],
  },
  { code: 'expression-syntax', php: "public $v = 'x';", xml: '<property name="v" expose-if="true «and→»"/>' },
  {
    code: 'expression-unknown-variable',
    php: lines`
      #[JMS\Exclude(if: "«this→object».v == ''")]
      public $v = 'x';
    `,
    fixes: ['Change to object'],
  },
  {
    code: 'expression-unknown-variable',
    php: lines`
      #[JMS\Exclude(if: "«v→object.v» == ''")]
      public $v = 'x';
    `,
    fixes: ['Change to object.v'],
  },
  {
    code: 'expression-unknown-function',
    php: lines`
      #[JMS\Exclude(if: "«trim→»(object.v) == ''")]
      public $v = 'x';
    `,
  },
  {
    code: 'expression-missing-method',
    php: lines`
      #[JMS\Exclude(if: "object.«getW→getV»() == ''")]
      public $v = 'x';
      public function getV() { return 'y'; }
    `,
    fixes: ['Change to getV'],
  },
  {
    code: 'expression-missing-method',
    php: lines`
      #[JMS\Exclude(if: "object.b().«isOf→isOff»()")]
      public $v = 'x';
      function b(): B { return new B(); }
    `,
    classes: {
      B: lines`
        class B {
            function isOff() { return true; }
        }
      `,
    },
  },
  {
    code: 'expression-missing-method',
    php: lines`
      #[JMS\Exclude(if: "object.me().«isOf→isOff»()")]
      public $v = 'x';
      function me(): self { return $this; }
      function isOff() { return true; }
    `,
  },
  {
    code: 'expression-missing-property',
    php: lines`
      #[JMS\Exclude(if: "object.«off→isOff()»")]
      public $v = 'x';
      private $off = true;
      function isOff() { return true; }
    `,
    fixes: ['Change to isOff()'],
  },
  {
    code: 'expression-missing-property',
    severity: 'warning',
    php: lines`
      #[JMS\Exclude(if: "object.«w→v» == 'x'")]
      public $v = 'x';
    `,
  },
  {
    code: 'condition-not-boolean',
    php: lines`
      #[JMS\Exclude(if: "«object.stock()→object.stock() == 0»")]
      public $v = 'x';
      function stock(): int { return 1; }
    `,
  },
  {
    code: 'condition-not-boolean',
    php: lines`
      #[JMS\Exclude(if: "«1.5→1.5 > 1»")]
      public $v = 'x';
    `,
    message: /float/,
  },
  {
    code: 'condition-not-boolean',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { exclude_if: «true→'true'» }
    `,
  },
  {
    code: 'condition-without-object',
    php: lines`
      #[JMS\Exclude(if: '‹→object !== null and ›«object→object».off()')]
      public int $v = 1;
      function off() { return true; }
    `,
    deserialized: true,
    payload: { v: 1 },
  },
];
