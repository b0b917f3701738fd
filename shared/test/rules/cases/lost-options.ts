import { DATE, type Fault, lines, type Project, r } from '../case';

const LIST_OF = lines`
  class ListOf {
      function __construct(private string $item) {}
      function __toString(): string { return "array<{$this->item}>"; }
  }
`;
const SYMFONY = r`use Symfony\Component\Serializer\Attribute as Symfony;`;

export const faults: Fault[] = [
  {
    code: 'unknown-key',
    php: 'public $v = 1;',
    xml: '<property name="v"‹ type="int"→›><«type→type»>string</type></property>',
    message: /is set too/,
  },
  {
    code: 'unknown-key',
    php: 'public $v = 1;',
    xml: '<property name="v" xmlns:j="urn:jms" «j:exclude→exclude»="true"/>',
    message: /only without a namespace/,
  },
  {
    code: 'annotation-read-as-text',
    php: lines`
      /**‹${'\u00a0'}→ ›@«JMS\Exclude→JMS\Exclude» */
      public $v = 'x';
    `,
  },
  {
    code: 'symfony-serializer-option',
    head: `${SYMFONY}\nclass A`,
    php: lines`
      #[JMS\Type('int')‹→, JMS\Exclude›]
      private $pin = 1;
      #[«Symfony\Ignore→Symfony\Ignore»]
      function getPin() { return $this->pin; }
    `,
  },
  {
    code: 'repeated-annotation',
    php: lines`
      /**
       * @«JMS\Groups→JMS\Groups»({"roster"})
       * @JMS\Groups({"payroll"‹→, "roster"›})
       */
      public $v = 1;
    `,
    request: { groups: ['roster'] },
  },
  {
    code: 'repeated-annotation',
    php: lines`
      /** @JMS\SerializedName("‹old→new›") */
      #[«JMS\SerializedName→JMS\SerializedName»('new')]
      public $v = 1;
    `,
    message: /keeps only the annotation/,
  },
  {
    code: 'repeated-annotation',
    php: lines`
      /**
       * «@JMS\Accessor(getter="read")→»
       * @JMS\Accessor(setter="write"‹→, getter="read"›)
       */
      public $v = 1;
      function read() { return 2; }
      function write($v) {}
    `,
  },
  {
    code: 'annotation-in-plain-comment',
    php: lines`
      /** @«Serializer\Exclude→JMS\Exclude» ‹*/
      /**→›
       * @var int
       */
      public $v = 1;
    `,
    message: /last docblock/,
  },
  {
    code: 'annotation-read-as-text',
    php: lines`
      /**
       * @var string
       * ‹→@›«JMS\Groups→JMS\Groups»({"shop"})
       */
      public $v = 'x';
    `,
    request: { groups: ['shop'] },
    fixes: [r`Change to @JMS\Groups`],
  },
  {
    code: 'annotation-read-as-text',
    php: lines`
      /** @‹ →›«JMS\Exclude→JMS\Exclude» */
      public $v = 'x';
    `,
    message: /leaks the field \$v/,
  },
  {
    code: 'annotation-read-as-text',
    php: lines`
      /**
       *‹${'\u00a0'}→ ›@«JMS\SerializedName→JMS\SerializedName»("colour")
       * @JMS\Type("string")
       */
      public $v = 'x';
    `,
    message: /no-break/,
  },
  {
    code: 'annotation-read-as-text',
    php: lines`
      /**
       * @var string a 5‹"→ inch› pipe
       * @«JMS\SerializedName→JMS\SerializedName»("pipe")
       */
      public $v = 'x';
    `,
    message: /quote/,
  },
  {
    code: 'annotation-not-loadable',
    head: lines`
      use App\Audit\Tracked;
      /** ‹@→›«Tracked→» */
      class A
    `,
    php: lines`
      /** @JMS\Type("int") */
      public $v = 1;
    `,
    message: /App\\Audit\\Tracked does not exist/,
  },
  {
    code: 'annotation-not-loadable',
    head: lines`
      ‹→use Symfony\Component\Validator\Constraints as Assert;›
      class A
    `,
    php: lines`
      /**
       * @«Assert\Type→Assert\Type»("int")
       * @JMS\Type("int")
       */
      public $v = 1;
    `,
    require: { 'symfony/validator': '^5.4' },
    fixes: [r`Import Symfony\Component\Validator\Constraints`],
  },
  {
    code: 'annotation-not-loadable',
    php: lines`
      #[JMS\Type('int')]
      public $v = 1;
      /** @«returns→return» int */
      function getV() { return $this->v; }
    `,
  },
  {
    code: 'annotation-argument-type',
    php: lines`
      #[JMS\Type(«new Marker()→new ListOf('int')»)]
      public $v = [1];
    `,
    classes: { Marker: 'class Marker {}', ListOf: LIST_OF },
    message: /__toString/,
  },
  {
    code: 'annotation-argument-type',
    php: lines`
      #[JMS\MaxDepth(depth: «'2 levels'→'2.0'»)]
      public $v = [1];
    `,
  },
  {
    code: 'symfony-serializer-option',
    head: `${SYMFONY}\nclass A`,
    php: lines`
      #[JMS\SerializedName('firm')]
      public $name = 'x';
      #[«Symfony\Ignore→JMS\Exclude»]
      public $iban = 'x';
    `,
    message: /leaks the field \$iban/,
  },
  {
    code: 'symfony-serializer-option',
    head: `${SYMFONY}\nclass A`,
    php: lines`
      #[JMS\Type('int'), «Symfony\Groups→JMS\Groups»(['staff'])]
      public $cost = 3;
    `,
    request: { groups: ['Default'] },
  },
  {
    code: 'symfony-serializer-option',
    severity: 'info',
    head: `${SYMFONY}\nclass A`,
    php: lines`
      #[JMS\Type('int'), «Symfony\SerializedName→JMS\SerializedName»('price')]
      public $cost = 3;
    `,
    require: { 'symfony/serializer': '^6.4' },
  },
  {
    code: 'stray-character-in-key',
    php: lines`
      #[JMS\SerializedName('«$Capacity→Capacity»')]
      public $capacity = 1;
    `,
    fixes: ['Change to Capacity'],
  },
  {
    code: 'stray-character-in-key',
    php: 'public $v = 1;',
    xml: '<property name="v" serialized-name="«width →width»"/>',
  },
  {
    code: 'virtual-property-shadowed',
    xml: lines`
      <«virtual-property→virtual-property» ‹→name="low" ›serialized-name="low" expression="1"/>
      <virtual-property serialized-name="high" expression="2"/>
    `,
    message: /Give each a name/,
  },
  {
    code: 'accessor-order-incomplete',
    php: 'public $from = 1, $via = 2, $to = 3;',
    yaml: lines`
      accessor_order: custom
      «custom_accessor_order→custom_accessor_order»: [from, ‹→via, ›to]
    `,
    message: /omits \$via/,
  },
  {
    code: 'secret-beside-excluded',
    php: lines`
      #[JMS\Exclude]
      public $password = 'x';
      ‹→#[JMS\Exclude]›
      public $«plainPassword→plainPassword» = 'x';
    `,
  },
  {
    code: 'secret-beside-excluded',
    php: "public $apiToken = 'x', $newApiToken = 'x';",
    yaml: lines`
      properties:
        apiToken: { «exclude: true→exclude: true» }
        ‹→newApiToken: { exclude: true }›
    `,
  },
  {
    code: 'mapping-file-syntax',
    php: 'public $v = 1;',
    files: {
      'map/A.yml': lines`
        # The mapping of A
        ‹  →›«App\A:→App\A:»
              xml_root_name: a
      `,
    },
    message: /must not be indented/,
  },
  {
    code: 'datetime-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("DateTime<«'H:m:s'→'H:i:s'»>")]
      public $v;
    `,
    sample: { v: DATE },
  },
];

export const unrunFaults: Fault[] = [
  {
    code: 'annotation-read-as-text',
    severity: 'info',
    php: lines`
      /**
       * ‹→@›«JMS\Type→JMS\Type»("int")
       * ‹→@›JMS\Groups({"shop"})
       */
      public $v = 1;
    `,
  },
  {
    code: 'option-without-effect',
    classes: {
      OrderController: lines`
        class OrderController {
            ‹#[→›«JMS\Groups→»‹(['list'])]→›
            function index() {}
        }
      `,
    },
    message: /serialization context/,
  },
];

export const clean: Project[] = [
  {
    php: lines`
      /**
       * Groups (of ten or more) get this price.
       * Type
       *
       * @JMS\Groups({"shop"})
       * @JMS\Groups({"shop"})
       */
      #[JMS\MaxDepth(depth: '2.0'), JMS\SerializedName('$ref')]
      public $ref = [];
    `,
  },
  {
    php: lines`
      #[JMS\Type(new ListOf('int'))]
      public $v = [1];
    `,
    classes: { ListOf: LIST_OF },
  },
  {
    head: `${SYMFONY}\nclass A`,
    php: lines`
      #[JMS\Exclude, Symfony\Ignore]
      public $password = 'x';
      public $passwordChangedAt = 1;
    `,
    without: 'secret-beside-excluded',
  },
  {
    files: {
      'src/BushelHandler.php': lines`
        <?php
        namespace App;
        use JMS\Serializer\Context;
        class BushelHandler {
            /** Use it as in @JMS\Type("Bushels") */
            function write(Context $context) {}
        }
      `,
    },
  },
  {
    php: 'public $v = 1;',
    xml: '<property name="gone" exclude-if="dimmed" type="int[]"/>',
    config: { rules: { 'unknown-property': 'off' } },
  },
  {
    head: lines`
      #[JMS\AccessorOrder(order: 'custom', custom: ['id'])]
      class A
    `,
    php: 'public $a = 1, $b = 2, $id = 3;',
    without: 'accessor-order-incomplete',
  },
];
