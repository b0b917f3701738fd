import { DATE, type Project, lines, r, XML } from '../case';

const B = {
  classes: {
    B: lines`
      class B {
          public int $n = 1;
      }
    `,
  },
};

/** Mappings that look wrong and work. */
export const clean: Project[] = [
  {
    php: lines`
      #[JMS\Type('string')]
      public int $v = 1;
    `,
  },
  {
    php: lines`
      #[JMS\Exclude, JMS\Type('App\Gone')]
      public $v = 'x';
    `,
  },
  {
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { exclude: true, type: 'int[]', exclude_if: '=' }
    `,
  },
  {
    php: lines`
      #[JMS\Type('string')]
      public B $v;
    `,
    classes: {
      B: lines`
        class B {
            function __toString() { return 'b'; }
        }
      `,
    },
    sample: { v: { '@class': r`App\B` } },
  },
  {
    php: lines`
      #[JMS\Type('DateTimeInterface')]
      public \DateTimeImmutable $v;
    `,
    sample: { v: { ...DATE, '@class': 'DateTimeImmutable' } },
  },
  {
    php: lines`
      #[JMS\Type('DateTime')]
      public \DateTimeInterface $v;
    `,
    sample: { v: DATE },
  },
  {
    php: lines`
      #[JMS\Type('int'), JMS\Accessor(getter: 'stamp'), JMS\ReadOnlyProperty]
      public \DateTime $v;
      function stamp() { return 1; }
    `,
  },
  {
    php: lines`
      #[JMS\Type("DateTime<null, '+02:00', 'U'>")]
      public $v;
    `,
    sample: { v: DATE },
    payload: { v: '1' },
  },
  {
    php: lines`
      #[JMS\Type("DateTime<'', 'cet', ['U']>")]
      public $v;
    `,
    payload: { v: '1' },
  },
  {
    php: lines`
      #[JMS\Type('Doctrine\Common\Collections\Collection<App\B>')]
      public $v;
    `,
    ...B,
    sample: { v: { '@class': r`Doctrine\Common\Collections\ArrayCollection`, '@value': [] } },
  },
  {
    php: lines`
      #[JMS\Type('App\Suit')]
      public Suit $v = Suit::Hearts;
    `,
    classes: {
      Suit: lines`
        enum Suit {
            case Hearts;
        }
      `,
    },
    config: { enumSupport: true },
  },
  {
    php: lines`
      #[JMS\VirtualProperty, JMS\Type('array<key, int>')]
      function totals() { return ['a' => 1]; }
    `,
  },
  {
    php: lines`
      #[JMS\Accessor(getter: 'anything')]
      public $v = 'x';
      function __call($name, $arguments) { return 1; }
    `,
  },
  {
    php: lines`
      #[JMS\Exclude]
      public $v = 'x';
      #[JMS\VirtualProperty]
      function getV() { return 1; }
    `,
  },
  {
    php: lines`
      #[JMS\Groups(['a'])]
      public $v = 'x';
      #[JMS\Groups(['b']), JMS\SerializedName('v')]
      public $w = 1;
    `,
  },
  {
    php: lines`
      #[JMS\Until('1.9')]
      public $v = 'x';
      #[JMS\Since('1.10'), JMS\SerializedName('v')]
      public $w = 1;
    `,
  },
  {
    php: lines`
      #[JMS\XmlAttribute]
      public $v = 'x';
      #[JMS\SerializedName('v')]
      public $w = 1;
    `,
    request: XML,
  },
  {
    php: lines`
      #[JMS\XmlAttributeMap]
      public $m = ['a' => 1];
      #[JMS\XmlValue]
      public $v = 'x';
    `,
    request: XML,
  },
  {
    php: lines`
      #[JMS\XmlAttribute]
      public \DateTime $v;
    `,
    sample: { v: DATE },
    request: XML,
  },
  {
    php: lines`
      #[JMS\XmlAttribute]
      public $v = 'x';
      #[JMS\Inline]
      public string $text = 'a';
    `,
    request: XML,
  },
  {
    php: lines`
      #[JMS\Type('array')]
      public $v;
      #[JMS\Type('array<string, int>')]
      public $w;
    `,
    deserialized: true,
    payload: { v: [1], w: { a: 1 } },
  },
  {
    php: lines`
      #[JMS\Type('array<string, int>'), JMS\XmlMap]
      public $v;
      #[JMS\Type('array'), JMS\XmlAttributeMap]
      public $w = [];
    `,
    deserialized: true,
    request: XML,
    payload: '<a><v><entry _key="a">1</entry></v></a>',
  },
  {
    php: lines`
      #[JMS\Type('App\P')]
      public $v;
    `,
    deserialized: true,
    payload: { v: { kind: 'c' } },
    classes: {
      P: lines`
        #[Kinds]
        abstract class P {}
      `,
      C: 'class C extends P {}',
      Kinds: lines`
        #[\Attribute]
        class Kinds extends JMS\Discriminator {
            function __construct() { parent::__construct(field: 'kind', map: ['c' => C::class]); }
        }
      `,
    },
  },
  {
    files: {
      'src/A.php': lines`
        <?php
        namespace App;
        use JMS\Serializer\Annotation\Exclude;
        class A {
            /** @exclude */
            #[exclude]
            public $v = 'x';
        }
      `,
    },
  },
  {
    files: {
      'skeleton/Entity.xml': lines`
        <serializer>
            <class name="App\{{ name }}" xml-root-name="{{ root }}">
                <property name="id" type="int"/>
            </class>
        </serializer>
      `,
    },
  },
  {
    php: lines`
      #[JMS\SerializedName('@id')]
      public $v = 'x';
    `,
  },
  {
    head: lines`
      #[JMS\AccessorOrder(order: 'custom', custom: ['later'])]
      class A
    `,
    classes: {
      C: lines`
        class C extends A {
            public $later;
        }
      `,
    },
  },
  {
    head: 'class A extends P',
    classes: {
      P: lines`
        abstract class P {
            #[JMS\Accessor(getter: 'read')]
            public $v = 'x';
        }
      `,
    },
    php: 'function read() { return 1; }',
  },
  {
    head: 'class A extends M',
    classes: {
      M: 'abstract class M extends P {}',
      P: lines`
        #[JMS\Discriminator(field: 'kind', map: ['a' => A::class])]
        abstract class P {
            #[JMS\Exclude]
            public $kind;
        }
      `,
    },
  },
  {
    php: lines`
      #[JMS\Exclude(if: 'object.b().off()')]
      public $v = 'x';
      function b(): B { return new C(); }
    `,
    classes: {
      B: 'class B {}',
      C: lines`
        class C extends B {
            function off() { return true; }
        }
      `,
    },
  },
  {
    php: lines`
      #[JMS\ReadOnlyProperty]
      public $v = 'x';
      #[JMS\Exclude]
      public $w;
      #[JMS\VirtualProperty]
      function total() { return 1; }
    `,
    deserialized: true,
    payload: { v: 1, w: 1, total: 1 },
  },
  {
    php: lines`
      #[JMS\ReadOnlyProperty]
      public ?C $v = null;
    `,
    classes: {
      C: lines`
        class C {
            public $untyped;
        }
      `,
    },
    deserialized: true,
    payload: { v: { untyped: 1 } },
  },
  {
    php: lines`
      // #[JMS\Type('gone')] @JMS\Type("gone")
      public $v = 'x';
    `,
  },
  {
    head: lines`
      /** @JMS\VirtualProperty("n", exp="1") */
      #[JMS\VirtualProperty(name: 'n', exp: '1')]
      class A
    `,
  },
  {
    php: lines`
      /** @JMS\PreSerialize */
      #[JMS\PreSerialize]
      function prepare() {}
    `,
  },
  {
    php: lines`
      /** @JMS\Exclude(if="true") */
      #[JMS\Exclude(if: 'true')]
      public $v = 'x';
    `,
  },
  {
    php: lines`
      /** @JMS\Serializer\Annotation\Type("string") */
      public $v = 'x';
    `,
    files: {
      'src/A.php': lines`
        <?php
        namespace App;
        class A {
            /** @JMS\Serializer\Annotation\Type("string") */
            public $v = 'x';
        }
      `,
    },
  },
  {
    php: lines`
      #[JMS\Type('string'), JMS\Accessor(setter: 'parse')]
      public \DateTime $v;
      function parse(string $text) { $this->v = new \DateTime($text); }
    `,
    payload: { v: '2024-03-09' },
  },
  {
    php: 'use T;',
    classes: {
      T: lines`
        trait T {
            #[JMS\Type('string'), JMS\Accessor(getter: 'read')]
            public $v = 'x';
        }
      `,
      A: lines`
        class A {
            use T;
            function read() { return 1; }
        }
      `,
    },
  },
  {
    php: lines`
      /** @JMS\Groups({"a"}) */
      // private $old;
      /** @JMS\Type("string") */
      public $v = 'x';
    `,
  },
  {
    php: lines`
      /** @JMS\VirtualProperty */
      /* public function getOld() {} */
      /** @JMS\Type("string") */
      public $v = 'x';
    `,
  },
  {
    php: 'use Outer;',
    files: {
      'src/Inner.php': lines`
        <?php
        namespace App;
        trait Inner {
            /** @Map\Type("string") */
            public $v = 'x';
        }
      `,
      'src/Outer.php': lines`
        <?php
        namespace App;
        use JMS\Serializer\Annotation as Map;
        trait Outer {
            use Inner;
        }
      `,
    },
  },
  {
    php: "public $v = 'x';",
    yaml: lines`
      relations:
        - { rel: self, href: /a }
      relation_providers: [a]
    `,
  },
  {
    php: "public $v = 'x';",
    xml: '<h:relation xmlns:h="https://github.com/willdurand/Hateoas" rel="self"><h:href uri="/a"/></h:relation>',
  },
];
