import { type Fault, lines } from '../case';

export const faults: Fault[] = [
  {
    code: 'mapping-file-syntax',
    php: 'public $v = [];',
    xml: '<property name="v" type="array«<→&lt;»int>"/>',
  },
  {
    code: 'mapping-file-syntax',
    php: "public $v = 'x';",
    xml: '<property name="v" exclude-if="true «&→an»‹&→d› false"/>',
    message: /&amp;/,
  },
  {
    code: 'unknown-key',
    severity: 'error',
    yaml: lines`
      discriminator:
        «field→field_name»: kind
        map: { a: App\A }
    `,
    fixes: ['Change to field_name'],
  },
  {
    code: 'unknown-key',
    severity: 'error',
    yaml: lines`
      virtual_properties:
        w: { «expression→exp»: '1' }
    `,
    fixes: ['Change to exp'],
  },
  {
    code: 'unknown-key',
    php: lines`
      public $v = 'x';
      function read() { return 1; }
    `,
    yaml: lines`
      properties:
        v: { ‹→accessor: { ›«getter→getter»: read‹→ }› }
    `,
    message: /belongs in "accessor"/,
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    xml: '<property name="v"‹><→ ›«serialized-name→serialized-name»‹>w</serialized-name→="w"›></property>',
    message: /is an attribute of <property>/,
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    yaml: '‹→properties: { ›«v→v»: { exclude: true }‹→ }›',
    message: /belongs in "properties"/,
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    files: {
      'map/A.yml': lines`
        App\A:
          xml_root_name: a
        ‹→  ›«properties→properties»:
            v: { exclude: true }
      `,
    },
    message: /Indent it/,
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    files: {
      'map/A.xml': lines`
        <serializer>
        <class name="App\A"‹/→›>
        <«property→property» name="v" exclude="true"/>‹→</class>›</serializer>
      `,
    },
    message: /into <class>/,
  },
  {
    code: 'invalid-option-value',
    severity: 'error',
    php: lines`
      /** @JMS\Groups(«"a, b"→{"a", "b"}») */
      public $v = 'x';
    `,
    fixes: ['Change to {"a", "b"}'],
  },
  {
    code: 'invalid-option-value',
    severity: 'error',
    php: 'function getV() { return 1; }',
    yaml: 'virtual_properties: «[getV]→{ getV: ~ }»',
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { «include→expose»: true }
    `,
    ignored: true,
    message: /here\. Did you mean "expose"/,
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    yaml: '«exclusion_polcy→exclusion_policy»: ALL',
    message: /leaks the field \$v/,
    fixes: ['Change to exclusion_policy'],
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v: { «since→since_version»: "2" }
    `,
    request: { version: '1' },
    fixes: ['Change to since_version'],
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    xml: '<property name="v" «serialized_name→serialized-name»="w"/>',
  },
  {
    code: 'unknown-key',
    php: "public $v = 'x';",
    xml: '<«proprety→property» name="v" exclude="true"></‹proprety→property›>',
    fixes: ['Change to property'],
  },
  {
    code: 'invalid-option-value',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v:
          groups: «a→[a]»
    `,
    request: { groups: ['a'] },
    fixes: ['Change to [a]'],
  },
  {
    code: 'invalid-option-value',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v:
          exclude: «no→false»
    `,
    fixes: ['Change to false'],
  },
  {
    code: 'invalid-option-value',
    php: "public $v = 'x';",
    xml: '<property name="v" exclude="«1→true»"/>',
    message: /leaks/,
    fixes: ['Change to true'],
  },
  {
    code: 'invalid-option-value',
    severity: 'error',
    head: lines`
      #[JMS\ExclusionPolicy(«'al'→'all'»)]
      class A
    `,
    fixes: ['Change to ALL'],
  },
  {
    code: 'mapping-shadows-attributes',
    php: lines`
      ‹#[→›«JMS\Exclude→»‹]→›
      public $v = 'x';
    `,
    yaml: lines`
      properties:
        v: { exclude: ‹false→true› }
    `,
    message: /A\.yml replaces.*leaks/,
  },
];
