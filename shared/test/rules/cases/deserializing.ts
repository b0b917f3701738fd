import { type Fault, lines, XML } from '../case';

export const faults: Fault[] = [
  {
    code: 'missing-type',
    severity: 'info',
    php: '‹→#[JMS\\ReadOnlyProperty] ›public static $«sizes→sizes» = [];',
    payload: {},
    ignored: true,
  },
  {
    code: 'missing-type',
    php: lines`
      /** @var string[] */
      ‹→#[JMS\Type('array')]
      ›public array $«v→v» = [];
    `,
    payload: { v: [] },
    fixes: ['Add the type array<string>', 'Make the property read-only'],
  },
  {
    code: 'missing-type',
    php: lines`
      #[JMS\Type('array<App\B>')]
      public $v;
    `,
    classes: {
      B: lines`
        class B {
            public ‹→int ›$«n→n»;
        }
      `,
    },
    payload: { v: [{ n: 1 }] },
  },
  {
    code: 'missing-type',
    head: 'class A extends P',
    classes: {
      P: lines`
        class P {
            public ‹→int ›$«n→n»;
        }
      `,
    },
    payload: { n: 1 },
  },
  {
    code: 'missing-type',
    php: 'public array $v = [];',
    yaml: lines`
      properties:
        «v→v»:
          groups: [a]‹→
          type: array›
    `,
    payload: { v: [] },
    fixes: ['Add the type array', 'Make the property read-only'],
  },
  {
    code: 'xml-collection-type',
    php: lines`
      #[JMS\Type('«array→array<int>»')]
      public $v;
    `,
    request: XML,
    payload: '<a><v><entry>1</entry></v></a>',
  },
  {
    code: 'xml-collection-type',
    php: lines`
      #[JMS\Type('«array<string, int>→array<string, int>»')‹→, JMS\XmlMap(keyAttribute: 'k')›]
      public $v;
    `,
    request: XML,
    payload: '<a><v><entry k="a">1</entry></v></a>',
  },
  {
    code: 'xml-collection-type',
    php: 'public $v;',
    yaml: lines`
      properties:
        v:
          type: «array<int>→array<string, int>»
          xml_key_value_pairs: true
    `,
    request: XML,
    payload: '<a><v><k>1</k></v></a>',
  },
  {
    code: 'type-not-instantiable',
    php: lines`
      ‹→#[JMS\Type('ArrayCollection')]
      ›public \Doctrine\Common\Collections\Collection $«v→v»;
    `,
    payload: { v: [] },
  },
  {
    code: 'type-not-instantiable',
    php: lines`
      #[JMS\Type('«array<App\B>→array<App\B>»')]
      public $v;
    `,
    classes: { B: '‹abstract →›class B {}' },
    payload: { v: [{}] },
  },
].map((fault) => ({ deserialized: true, ...fault }));
