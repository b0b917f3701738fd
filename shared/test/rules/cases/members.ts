import { type Fault, lines } from '../case';

const CHILD = {
  head: 'class A extends P',
  classes: {
    P: lines`
      class P {
          public $v = 'x';
      }
    `,
  },
};

export const faults: Fault[] = [
  {
    code: 'unknown-property',
    php: 'public $bankCode = 1;',
    yaml: lines`
      properties:
        «bank_code→bankCode»: { exclude: true }
    `,
    message: /leaks the field \$bankCode/,
    fixes: ['Change to bankCode'],
  },
  {
    code: 'unknown-property',
    php: "public function getV() { return 'y'; }",
    xml: '<‹property name→virtual-property method›="«v→getV»"/>',
    message: /virtual property/,
  },
  {
    code: 'unknown-property',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v:
        ‹→  ›«exclude→exclude»: true
    `,
    message: /indented/,
  },
  {
    code: 'duplicate-serialized-name',
    php: lines`
      use T;
      #[JMS\SerializedName('«v→w»')]
      public $w = 1;
    `,
    classes: {
      T: lines`
        trait T {
            #[JMS\Type('string')]
            public $v = 'x';
        }
      `,
    },
  },
  {
    code: 'duplicate-serialized-name',
    php: lines`
      #[JMS\Until('‹2→1›')]
      public $v = 'x';
      #[JMS\Since('2'), JMS\SerializedName('«v→v»')]
      public $w;
    `,
    request: { version: '2' },
    message: /Both are in version 2/,
  },
  {
    code: 'option-without-effect',
    head: lines`
      ‹→#[JMS\ExclusionPolicy('all')]
      ›class A
    `,
    php: 'use T;',
    classes: {
      T: lines`
        ‹#[→›«JMS\ExclusionPolicy→»‹('all')]→›
        trait T {
            public $v = 'x';
        }
      `,
    },
    message: /leaks the field \$v/,
  },
  {
    code: 'inherited-property-mapped-in-child',
    ...CHILD,
    php: "‹→public $v = 'x';›",
    yaml: lines`
      properties:
        «v→v»: { serialized_name: w }
    `,
  },
  {
    code: 'inherited-property-mapped-in-child',
    severity: 'hint',
    ...CHILD,
    classes: {
      P: lines`
        class P {
            #[JMS\Type('string'), JMS\Groups(['Default', 'a'])]
            public $v = 'x';
        }
      `,
    },
    yaml: lines`
      exclusion_policy: NONE‹
      properties:
        →›«v→»‹: { expose: true, type: string, groups: [a, Default], serialized_name: v }→›
    `,
    message: /says the same, so remove it/,
    ignored: true,
  },
  {
    code: 'inherited-property-mapped-in-child',
    severity: 'hint',
    ...CHILD,
    classes: {
      P: lines`
        class P {
            #[JMS\Exclude]
            public $v = 'x';
        }
      `,
    },
    yaml: lines`
      exclusion_policy: NONE‹
      properties:
        →›«v→»‹: { exclude: true }→›
    `,
    ignored: true,
  },
  {
    code: 'inherited-property-mapped-in-child',
    ...CHILD,
    classes: {
      P: lines`
        class P {
            #[JMS\Groups(['a'])]
            public $v = 'x';
        }
      `,
    },
    php: "‹→public $v = 'x';›",
    yaml: lines`
      properties:
        «v→v»: { groups: [a, b] }
    `,
    request: { groups: ['b'] },
    message: /Map it in/,
  },
  {
    code: 'unknown-property',
    php: "public function getV() { return 'y'; }",
    yaml: lines`
      exclusion_policy: NONE‹
      properties:
        →›«v→»‹: { exclude: true }→›
    `,
    message: /entry\. Remove the entry/,
    ignored: true,
  },
  {
    code: 'unknown-property',
    php: "public function getV() { return 'y'; }",
    yaml: lines`
      virtual_properties:
        getV: { type: string‹ }
      properties:
        →›«v→»‹: {→,› serialized_name: w }
    `,
    message: /Move its options to the virtual property getV/,
  },
  {
    code: 'unknown-key',
    php: 'public $a = 1, $b = 2, $c = 3, $d = 4;',
    yaml: lines`
      properties:
        a: { «serialised_name→serialized_name»: w }
        b: { serial‹is→iz›ed_name: x }
        c: { serial‹is→iz›ed_name: y1 }
        d: { serial‹is→iz›ed_name: z }
    `,
    message: /3 more times in this file/,
    fixes: ['Change to serialized_name throughout the file'],
  },
  {
    code: 'option-without-effect',
    severity: 'hint',
    php: "public function getV() { return 'y'; }",
    yaml: lines`
      virtual_properties:
        getV:
          ‹accessor: { →›«getter→type»: ‹getV }→string›
    `,
    ignored: true,
  },
  {
    code: 'option-without-effect',
    severity: 'hint',
    php: lines`
      public $v = 'x';
      ‹#[→›«JMS\SerializedName→»‹('v')]→›
      function getV() { return $this->v; }
    `,
    ignored: true,
  },
  {
    code: 'option-without-effect',
    php: lines`
      ‹→#[JMS\Exclude]
      ›public $v = 'x';
      #[‹→JMS\VirtualProperty, ›«JMS\SerializedName→JMS\SerializedName»('v')]
      public function getV() { return 'y'; }
    `,
  },
  {
    code: 'duplicate-property-entry',
    php: "public $v = 'x';",
    xml: lines`
      ‹<property name="v"/>→›
      <property name="«v→v»" exclude="true"/>
    `,
    message: /leaks/,
  },
  {
    code: 'virtual-property-shadowed',
    php: lines`
      public $v = 'x';
      #[JMS\VirtualProperty‹→(name: 'w')›, JMS\SerializedName('w')]
      public function «getV→getV»() { return 'y'; }
    `,
  },
  {
    code: 'virtual-property-shadowed',
    php: "public function getV() { return 'y'; }",
    yaml: lines`
      virtual_properties:
        «getV→getV»: { serialized_name: a }
        ‹v→w›: { exp: '1' }
    `,
  },
  {
    code: 'duplicate-serialized-name',
    php: lines`
      public $v = 'x';
      #[JMS\SerializedName('«v→w»')]
      public $other = 1;
    `,
  },
  {
    code: 'duplicate-serialized-name',
    ...CHILD,
    php: 'public $w = 1;',
    yaml: lines`
      properties:
        w: { serialized_name: «v→w» }
    `,
  },
  {
    code: 'duplicate-serialized-name',
    php: lines`
      public $v = 'x';
      #[«JMS\Inline→JMS\Expose», JMS\Accessor(getter: 'getB'), JMS\ReadOnlyProperty]
      public B $b;
      function getB() { return new B(); }
    `,
    classes: {
      B: lines`
        class B {
            public $v = 2;
        }
      `,
    },
    message: /inlines the key "v"/,
  },
  {
    code: 'accessor-order-unknown-property',
    head: lines`
      #[JMS\AccessorOrder(order: 'custom', custom: ['«gate_no→gateNo»'])]
      class A
    `,
    php: lines`
      public $v = 'x';
      public $gateNo = 1;
    `,
    fixes: ['Change to gateNo'],
  },
  {
    code: 'invalid-accessor-order',
    yaml: 'accessor_order: «alphabetic→alphabetical»',
    fixes: ['Change to alphabetical'],
  },
  {
    code: 'group-name-with-comma',
    php: lines`
      #[JMS\Groups(['«a, b→a', 'b»'])]
      public $v = 'x';
    `,
    fixes: ["Change to 'a', 'b'"],
  },
  {
    code: 'group-name-with-comma',
    severity: 'warning',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { groups: ["«a,b→a", "b»"] }
    `,
    request: { groups: ['a'] },
  },
  {
    code: 'empty-version-range',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { since_version: 1.9, until_version: «1.10→'1.10'» }
    `,
    request: { version: '1.9' },
    message: /in quotes/,
  },
  {
    code: 'inline-list-and-map',
    php: lines`
      #[‹JMS\Inline, →›JMS\Type('array<int>')]
      public $l = [];
      #[JMS\Inline, JMS\Type('array<string, int>')]
      public $«m→m» = [];
    `,
  },
  {
    code: 'option-without-effect',
    php: lines`
      #[‹→JMS\VirtualProperty, ›«JMS\SerializedName→JMS\SerializedName»('w')]
      public function getV() { return 'y'; }
    `,
  },
  {
    code: 'option-without-effect',
    php: lines`
      #[«JMS\Inline→JMS\Expose»]
      public int $v = 1;
    `,
    fixes: ['Remove Inline'],
  },
  {
    code: 'option-without-effect',
    php: lines`
      public $v = 'x';
      public $w = 1;
    `,
    yaml: lines`
      accessor_order: ‹alphabetical→custom›
      «custom_accessor_order→custom_accessor_order»: [w, v]
    `,
  },
  {
    code: 'option-without-effect',
    php: lines`
      public function getV() { return 'y'; }
      function other() { return 1; }
    `,
    yaml: lines`
      virtual_properties:
        getV:
          ‹accessor: { →›«getter→type»: ‹other }→string›
    `,
    ignored: true,
  },
  {
    code: 'option-without-effect',
    severity: 'info',
    php: 'public int $v = 1;',
    yaml: lines`
      «read_only→read_only»: true‹→
      properties:
        v: { type: int }›
    `,
    payload: { v: 2 },
  },
  {
    code: 'option-without-effect',
    severity: 'hint',
    php: lines`
      #[«JMS\SkipWhenEmpty→JMS\Expose»]
      public string $v = '';
    `,
    ignored: true,
  },
];
