import { type Fault, lines } from '../case';

export const faults: Fault[] = [
  {
    code: 'missing-accessor',
    php: lines`
      #[JMS\Accessor(getter: '«getW→getV»')]
      public $v = 'x';
      public function getV() { return 'y'; }
    `,
    fixes: ['Change to getV', 'Create getW()'],
  },
  {
    code: 'missing-accessor',
    php: lines`
      public $v = 'x';
      ‹private→public› function put($v) {}
    `,
    yaml: lines`
      properties:
        v: { type: string, accessor: { setter: «put→put» } }
    `,
    payload: { v: '' },
  },
  {
    code: 'missing-accessor',
    head: lines`
      #[JMS\AccessType(type: '‹public_method→property›')]
      class A
    `,
    php: 'private ?int $«v→v» = 1;',
    fixes: ['Create getV() and setV()'],
  },
  {
    code: 'missing-accessor',
    php: lines`
      public $v = 'x';
      public function getV() { return 'y'; }
    `,
    xml: '<property name="«v→v»" access-type="public_method"‹→ read-only="true"›/>',
    fixes: ['Create setV()'],
  },
  {
    code: 'missing-virtual-method',
    php: "public function getV() { return 'y'; }",
    yaml: lines`
      virtual_properties:
        «v→getV»: ~
    `,
    fixes: ['Change to getV'],
  },
  {
    code: 'missing-virtual-method',
    php: "public function getV() { return 'y'; }",
    xml: '<virtual-property method="«getW→getV»"/>',
  },
  {
    code: 'missing-virtual-method',
    php: lines`
      #[JMS\VirtualProperty]
      ‹protected→public› function «total→total»() { return 1; }
    `,
  },
  {
    code: 'missing-virtual-method',
    php: lines`
      #[JMS\VirtualProperty]
      function «total→total»($n‹→ = 1›) { return $n; }
    `,
  },
  {
    code: 'missing-callback-method',
    php: 'private function recount() {}',
    yaml: lines`
      callback_methods:
        pre_serialize: [«recont→recount»]
    `,
    fixes: ['Change to recount'],
  },
  {
    code: 'missing-callback-method',
    php: 'function done() {}',
    xml: '<callback-method type="post-serialize" name="«gone→done»"/>',
  },
  {
    code: 'missing-callback-method',
    php: lines`
      #[JMS\PreSerialize]
      function «prepare→prepare»(‹$event→›) {}
    `,
  },
];
