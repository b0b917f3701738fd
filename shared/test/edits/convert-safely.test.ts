import assert from 'node:assert/strict';
import { convertMapping } from '../../src/features/convert/convert-mapping';
import { applyChanges } from '../features/editor';
import { filesOf, lines } from '../rules/case';
import { projectOf } from '../support/project';

/** The files after converting `App\A`, or the reason for refusing. */
async function convert(project, to) {
  const files = filesOf({ config: { metadataDirs: { App: 'map' } }, ...project });
  const { changes, refusal } = convertMapping((await projectOf(files)).project, '/project/src/A.php', 0, to);
  return changes ? applyChanges(files, changes) : refusal;
}

const bodyOf = (files) => /^\{\n([^]*)\n\}/m.exec(files['src/A.php'])[1].replace(/^ {4}/gm, '');

describe('a conversion and comments', () => {
  it("keeps one that stands before an attribute group's closing bracket", async () => {
    const php = lines`
      #[JMS\Exclude // Never public.
      ]
      public $pin;
    `;
    assert.equal(bodyOf(await convert({ php }, 'yaml')), '// Never public.\npublic $pin;');
  });

  const amongArguments = lines`
    public $id;

    #[JMS\Groups([
        'admin', // For audits.
        /* Until 2.0. */ 'legacy',
    ])]
    public $pin;
  `;

  it("takes those among an attribute's arguments along", async () => {
    assert.match(
      (await convert({ php: amongArguments }, 'yaml'))['map/A.yml'],
      /# For audits\.\n +# Until 2\.0\.\n +pin:\n +groups: \[admin, legacy\]/,
    );
    assert.match(
      bodyOf(await convert({ php: amongArguments }, 'annotation')),
      /\$id;\n\n\/\/ For audits\.\n\/\/ Until 2\.0\.\n\/\*\*\n \* @JMS\\Groups/,
    );
  });

  it('gives each one of a YAML file to its own subject', async () => {
    const yaml = lines`
      properties: # All of them.
          a:
              type: int
              # groups: [old]
          # About b.
          b:
              type: int
          c: ~ # About c.
      # About the root.
      xml_root_name: a
    `;
    const php = 'public $a;\npublic $b;\npublic $c;';
    const files = await convert({ php, yaml }, 'attribute');
    assert.match(files['src/A.php'], /\/\/ All of them\.\n\/\/ About the root\.\n#\[JMS\\XmlRoot/);
    assert.equal(
      bodyOf(files),
      lines`
        // groups: [old]
        #[JMS\Type('int')]
        public $a;
        // About b.
        #[JMS\Type('int')]
        public $b;
        // About c.
        public $c;
      `,
    );
    assert.match(
      (await convert({ php, yaml }, 'xml'))['map/A.xml'],
      /About c\. -->\n +<property name="c"\/>/,
    );
  });
});

describe('a conversion and imports', () => {
  const withImport = (code) => ({
    files: {
      'src/A.php': `<?php\n\nnamespace App;\n\nuse JMS\\Serializer\\Annotation\\Type;\n\nclass A\n{\n#[Type('int')] public $a;\n${code}\n}`,
    },
  });
  const uses = [
    'function f($x) { return $x instanceof Type; }',
    'function f(?type $x) {}',
    'function f(): Type {}',
    'public int|Type $b;',
    'function f() { return new class extends Type {}; }',
    'function f($x) { return "{$x->is(Type::class)}"; }',
    '/** @var array<string, Type> */ public $b;',
    '/** @param Type[] $x */ function f($x) {}',
    '/** @\\Lib\\Other(Type::class) */ public $b;',
  ];
  for (const code of uses) {
    it(`keeps the import for ${code}`, async () =>
      assert.match((await convert(withImport(code), 'yaml'))['src/A.php'], /^use JMS/m));
  }

  it('removes it, with its blank line, where the word means something else', async () => {
    const code = `/** Type of x. */ #[Column(type: 'Type')] public $type; const TYPE = 1; function type() { $this->type; }`;
    assert.match((await convert(withImport(code), 'yaml'))['src/A.php'], /namespace App;\n\nclass A/);
  });

  it('adds none that would capture a name of the namespace', async () => {
    const files = { 'src/A.php': '<?php\nnamespace App;\nclass A\n{\n    public Serializer\\Hint $a;\n}' };
    const converted = await convert({ files, yaml: 'xml_root_name: a' }, 'attribute');
    assert.match(converted['src/A.php'], /Annotation as JMS;/);
  });
});

describe('a conversion and what the project can read', () => {
  const excluded = { php: 'public $pin;', yaml: 'properties:\n    pin: { exclude: true }' };
  const requiring = (require) => ({ ...excluded, files: { 'composer.json': JSON.stringify({ require }) } });

  for (const php of ['^7.4', '>=7.2', '^7.4 || ^8.0', '7.4.*', '<8.3']) {
    it(`refuses attributes under PHP ${php}`, async () =>
      assert.match(await convert({ ...excluded, require: { php } }, 'attribute'), /allows PHP 7/));
  }

  it('writes attributes under PHP 8', async () =>
    assert.match(bodyOf(await convert({ ...excluded, require: { php: '>=8.0' } }, 'attribute')), /Exclude/));

  it('refuses "new" in an attribute under PHP 8.0', async () => {
    const yaml = "virtual_properties:\n    x: { exp: '1', skip_when_empty: true }";
    assert.match(await convert({ yaml, require: { php: '^8.0' } }, 'attribute'), /allows PHP 8\.0/);
    assert.match((await convert({ yaml, require: { php: '^8.1' } }, 'attribute'))['src/A.php'], /new JMS/);
  });

  it('turns annotations that nothing reads into attributes', async () => {
    const unread = {
      ...requiring({ 'jms/serializer': '^3.32' }),
      yaml: undefined,
      php: '/** @JMS\\Exclude */\npublic $pin;',
    };
    assert.equal(bodyOf(await convert(unread, 'attribute')), '#[JMS\\Exclude]\npublic $pin;');
  });

  it('refuses YAML where production has no parser for it', async () => {
    const jms = { name: 'jms/serializer', version: '3.32.0' };
    const files = {
      'composer.json': JSON.stringify({
        type: 'project',
        require: { 'jms/serializer': '^3.32' },
        'require-dev': { 'symfony/yaml': '^7' },
      }),
      'composer.lock': JSON.stringify({
        packages: [jms],
        'packages-dev': [{ name: 'symfony/yaml', version: '7.0.0' }],
      }),
    };
    assert.match(await convert({ php: '#[JMS\\Exclude] public $pin;', files }, 'yaml'), /symfony\/yaml/);
  });

  it('refuses annotations that nothing reads, or may read', async () => {
    assert.match(await convert(requiring({ 'jms/serializer': '^3.32' }), 'annotation'), /does not read/);
    assert.match(await convert(requiring({ 'jms/serializer': '^3.0' }), 'annotation'), /may not read/);
  });
});

describe('a conversion and the metadata', () => {
  it("states an XmlMap's default entry name in a file", async () =>
    assert.match(
      (await convert({ php: '#[JMS\\XmlMap] public $a;' }, 'yaml'))['map/A.yml'],
      /entry_name: entry/,
    ));

  it('refuses to give a map an entry name that it had not', async () => {
    const yaml = 'properties:\n    a: { xml_map: { key_attribute_name: id } }';
    assert.match(await convert({ php: 'public $a;', yaml }, 'attribute'), /entry name/);
  });

  it('refuses a group whose space XML would trim', async () =>
    assert.equal(
      await convert({ php: "#[JMS\\Groups([' sp'])] public $a;" }, 'xml'),
      'The metadata of "a" would change: groups would be ["sp"] instead of [" sp"].',
    ));
});
