import { DATE, type Fault, phpFile, lines, r, XML } from '../case';

const B = {
  classes: {
    B: lines`
      class B {
          public int $n = 1;
      }
    `,
  },
  sample: { v: { '@class': r`App\B` } },
};
const LIST = { ...B, sample: { v: [B.sample.v] } };
const DAY = { sample: { v: DATE }, payload: { v: '2024-03-09' } };

const call = (code: string) => ({
  'src/Api.php': phpFile(
    r`class Api { function run(\JMS\Serializer\Serializer $s, $data) { return $s->${code}; } }`,
  ),
});

export const faults: Fault[] = [
  {
    code: 'type-syntax',
    php: lines`
      #[JMS\Type("«array<int→array<int>»")]
      public $v = [1];
    `,
    fixes: ['Change to array<int>'],
  },
  {
    code: 'type-syntax',
    php: lines`
      #[JMS\Type("«int[]→array<int>»")]
      public $v = [1];
    `,
    fixes: ['Change to array<int>'],
  },
  {
    code: 'type-syntax',
    php: 'public $v = 1;',
    yaml: lines`
      properties:
        v: { type: '«?→»int' }
    `,
    fixes: ['Change to int'],
  },
  {
    code: 'type-syntax',
    php: lines`
      #[JMS\Type("DateTime<‹→'›Y«-→-»m-d‹→'›>")]
      public $v;
    `,
    ...DAY,
    message: /in quotes/,
    fixes: ["Change to DateTime<'Y-m-d'>"],
  },
  {
    code: 'type-syntax',
    php: 'public $v = [1];',
    xml: '<property name="v" type="array&lt;int«|→,»int&gt;"/>',
  },
  {
    code: 'leading-backslash',
    php: lines`
      #[JMS\Type("«\App\B→App\B»")]
      public $v;
    `,
    ...B,
    fixes: ['Remove the leading backslash'],
  },
  {
    code: 'leading-backslash',
    php: lines`
      /** @JMS\Type("array<int,«\App\B→App\B»>") */
      public $v;
    `,
    ...LIST,
  },
  {
    code: 'type-trailing-text',
    php: lines`
      #[JMS\Type("‹int→string›«|string→»")]
      public $v = '14C';
    `,
    message: /reads only "int"/,
  },
  {
    code: 'type-trailing-text',
    php: lines`
      #[JMS\Type("int«|null→»")]
      public $v = 1;
    `,
    ignored: true,
    fixes: ['Remove |null'],
  },
  {
    code: 'type-trailing-text',
    severity: 'error',
    php: lines`
      #[JMS\Type("«App\Café→App\B»")]
      public $v;
    `,
    ...B,
    message: /ASCII/,
  },
  {
    code: 'unknown-type',
    php: lines`
      #[JMS\Type("«text→string»")]
      public $v = '';
    `,
    message: /Did you mean "string"/,
  },
  {
    code: 'unknown-type',
    php: 'public $v = [1];',
    yaml: lines`
      properties:
        v:
          type: array<«interger→integer»>
    `,
    fixes: ['Change to integer'],
  },
  {
    code: 'unknown-type',
    php: lines`
      #[JMS\Type("«mixed→int»")]
      public $v = 1;
    `,
    message: /Leave the type out/,
  },
  {
    code: 'unknown-class',
    php: lines`
      #[JMS\Type("«App\Bb→App\B»")]
      public $v;
    `,
    ...B,
    fixes: [r`Change to App\B`],
  },
  {
    code: 'unknown-class',
    php: lines`
      #[JMS\Type('array<' . «C::class→B::class» . '>')]
      public $v;
    `,
    ...LIST,
    fixes: [],
  },
  {
    code: 'unknown-class',
    php: 'public $v;',
    xml: r`<property name="v"><type><![CDATA[«App\Old\B→App\B»]]></type></property>`,
    ...B,
    fixes: [r`Change to App\B`],
  },
  {
    code: 'short-class-name',
    php: lines`
      #[JMS\Type("array<«B→App\B»>")]
      public $v;
    `,
    ...LIST,
    fixes: [r`Change to App\B`],
  },
  {
    code: 'short-class-name',
    php: 'public $v;',
    yaml: lines`
      properties:
        v:
          type: "«B→App\\B»"
    `,
    ...B,
  },
  {
    code: 'class-wrong-case',
    php: lines`
      #[JMS\Type("«App\b→App\B»")]
      public $v;
    `,
    classes: B.classes,
    payload: { v: {} },
  },
  {
    code: 'class-wrong-case',
    severity: 'warning',
    php: lines`
      #[JMS\Type("«Datetime→DateTime»")]
      public $v;
    `,
    sample: { v: DATE },
  },
  {
    code: 'array-parameters',
    php: lines`
      #[JMS\Type("array<string, int‹, →›«int→»>")]
      public $v;
    `,
    payload: { v: { a: 1 } },
  },
  {
    code: 'array-parameters',
    php: lines`
      #[JMS\Type("array<«'int'→int»>")]
      public $v = [1];
    `,
    fixes: ['Change to int'],
  },
  {
    code: 'array-parameters',
    php: lines`
      #[JMS\Type("array<«App\B→string», int>")]
      public $v;
    `,
    classes: B.classes,
    payload: { v: { a: 1 } },
  },
  {
    code: 'array-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\ReadOnlyProperty]
      #[JMS\Type("array<int, int‹, →›«int→»>")]
      public $v = [1];
    `,
    ignored: true,
  },
  {
    code: 'datetime-parameters',
    php: lines`
      #[JMS\Type("DateTime<«U→'U'»>")]
      public $v;
    `,
    sample: { v: DATE },
    fixes: ["Change to 'U'"],
  },
  {
    code: 'datetime-parameters',
    php: lines`
      #[JMS\Type("DateTime<«['Y-m-d']→'Y-m-d'»>")]
      public $v;
    `,
    ...DAY,
  },
  {
    code: 'datetime-parameters',
    php: lines`
      #[JMS\Type("DateTime<'Y-m-d', '«Europe/Olso→Europe/Oslo»'>")]
      public $v;
    `,
    ...DAY,
    fixes: ['Change to Europe/Oslo'],
  },
  {
    code: 'datetime-parameters',
    php: lines`
      #[JMS\Type("DateTime<'Y-m-d', «UTC→'UTC'»>")]
      public $v;
    `,
    ...DAY,
  },
  {
    code: 'datetime-parameters',
    php: lines`
      #[JMS\Type("DateTime<'Y', '', [«c→'Y-m-d'»]>")]
      public $v;
    `,
    ...DAY,
  },
  {
    code: 'datetime-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("DateTime<«''→null»>")]
      public $v;
    `,
    sample: { v: DATE },
  },
  {
    code: 'datetime-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("DateTime<'Y', '', '!Y-m-d'‹, →›«'U'→»>")]
      public $v;
    `,
    ...DAY,
    ignored: true,
  },
  {
    code: 'datetime-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("DateTime<«'YYYY-MM-DD'→'Y-m-d'»>")]
      public $v;
    `,
    sample: { v: DATE },
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«string→App\Suit»")]
      public Suit $v = Suit::Hearts;
    `,
    classes: {
      Suit: lines`
        enum Suit: string {
            case Hearts = 'h';
        }
      `,
    },
    config: { enumSupport: true },
  },
  {
    code: 'float-parameters',
    php: lines`
      #[JMS\Type("float<«'1'→1»>")]
      public $v = 1.25;
    `,
  },
  {
    code: 'float-parameters',
    php: lines`
      #[JMS\Type("float<1, «'HALF_EVN'→'HALF_EVEN'»>")]
      public $v = 1.25;
    `,
    fixes: ['Change to HALF_EVEN'],
  },
  {
    code: 'float-parameters',
    severity: 'error',
    php: lines`
      #[JMS\Type("float<1, «HALF_EVEN→'HALF_EVEN'»>")]
      public $v = 1.25;
    `,
  },
  {
    code: 'float-parameters',
    severity: 'error',
    php: lines`
      #[JMS\Type("float<1, 'HALF_UP', «'2'→2»>")]
      public $v = 1.25;
    `,
    request: XML,
  },
  ...[
    ['error', '«base59→base58»'],
    ['warning', "«'base58'→base58»"],
  ].map(([severity, format]) => ({
    code: 'uid-parameters',
    severity,
    require: { 'jms/serializer-bundle': '^5.5' },
    php: lines`
      #[JMS\Type("Symfony\Component\Uid\Uuid<${format}>")]
      public $v;
      #[JMS\PreSerialize]
      function fill() {
          $this->v = \Symfony\Component\Uid\Uuid::fromString('0b8f6c1e-5d0a-4c57-9a55-3f1c2b7e9d10');
      }
    `,
  })),
  {
    code: 'union-parameters',
    php: lines`
      #[JMS\Type("union<«int, string→[int, string]»>")]
      public $v;
    `,
    payload: { v: 1 },
    fixes: ['Change to [int, string]'],
  },
  {
    code: 'ignored-type-parameters',
    php: lines`
      #[JMS\Type("int‹<→›«0, max→»‹>→›")]
      public $v = -1;
    `,
    ignored: true,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«DateTimeImmutable→DateTime»")]
      public \DateTime $v;
    `,
    sample: { v: DATE },
    fixes: ['Change to DateTime'],
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«DateTime→string»")]
      public string $v = '';
    `,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«ArrayCollection→array»<int>")]
      public array $v = [1];
    `,
    fixes: ['Change to array'],
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«string→App\B»")]
      public B $v;
    `,
    ...B,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«array→App\B»‹<App\B>→›")]
      public B $v;
    `,
    ...B,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«App\B→int»")]
      public int $v = 1;
    `,
    classes: B.classes,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«App\A→App\B»")]
      public B $v;
    `,
    classes: B.classes,
    payload: { v: {} },
    message: /deserializing throws/,
  },
  {
    code: 'type-mismatch',
    severity: 'warning',
    php: lines`
      #[JMS\Type("«string→array»")]
      public array $v = [1];
    `,
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«DateTimeInterface→DateTimeImmutable»")]
      public \DateTimeImmutable $v;
    `,
    deserialized: true,
    payload: { v: DATE['@value'] },
  },
  {
    code: 'docblock-type',
    php: lines`
      /** @var ‹Bb→B›[] */
      public $«v→v»;
    `,
    ...LIST,
    config: { docblockTypes: true },
  },
];

/** These stand in code that the real library's runner does not call. */
export const unrunFaults: Fault[] = [
  { code: 'unknown-class', files: call(r`deserialize($data, 'array<«App\Aa→App\A»>', 'json')`) },
  {
    code: 'unknown-class',
    files: {
      'run.php': lines`
        <?php
        JMS\Serializer\SerializerBuilder::create()->build()
            ->fromArray([], 'array<' . «App\Aa::class→App\A::class» . '>');
      `,
    },
  },
  {
    code: 'unknown-class',
    files: call(
      r`deserialize($data, «sprintf('array<%s>', Aa::class)→sprintf('array<%s>', A::class)», 'json')`,
    ),
  },
  {
    code: 'unknown-class',
    files: {
      'run.php': lines`
        <?php $jms = JMS\Serializer\SerializerBuilder::create()->build();
        $type = '«App\Aa→App\A»';
        $jms->deserialize('{}', $type, 'json');
      `,
    },
  },
  { code: 'short-class-name', files: call("fromArray($data, type: '«A→App\\A»')") },
  { code: 'type-syntax', files: call("serialize($data, 'json', null, '«int[]→array<int>»')") },
];
