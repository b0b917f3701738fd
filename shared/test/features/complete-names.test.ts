import assert from 'node:assert/strict';
import { assertPick, hoverText, labels, pick } from './editor';
import { neighbours, post } from './fixtures';

const php = (text) => ({ ...neighbours, 'src/Note.php': `<?php\nnamespace App;\n\n${text}\n` });
const mappingFile = (name) => (text) => ({ ...post('attribute', ''), [`config/${name}`]: text });

describe('completion of option names', () => {
  const rows = [
    ['attribute', '#[JMS\\Ty$0]', 'Type', '#[JMS\\Type($0)]'],
    ['attribute', '#[JMS\\Expose, Inl$0]', 'Inline', '#[JMS\\Expose, JMS\\Inline]'],
    ['attribute', "#[JMS\\Sin$0('1')]", 'Until', "#[JMS\\Until('1')]"],
    ['attribute', '#[$0', 'Exclude', '#[JMS\\Exclude'],
    ['attribute', "#[JMS\\XmlList(entry: 'a', $0)]", 'inline', "#[JMS\\XmlList(entry: 'a', inline: $0)]"],
    ['annotation', '@JMS\\$0', 'Groups', '@JMS\\Groups($0)'],
    ['annotation', 'It is "odd (very.\n     * @Ty$0', 'Type', 'It is "odd (very.\n     * @JMS\\Type($0)'],
    ['annotation', '@JMS\\Accessor($0)', 'getter', '@JMS\\Accessor(getter=$0)'],
    ['annotation', '@JMS\\Accessor(get$0="a")', 'getter', '@JMS\\Accessor(getter="a")'],
    ['yaml', '$0', 'type', 'type: $0'],
    ['yaml', 'ser$0\n            type: int', 'serialized_name', 'serialized_name: $0\n            type: int'],
    ['yaml', 'ty$0e: int', 'type', 'type: int'],
    ['yaml', 'acc$0', 'accessor', 'accessor:\n                $0'],
    ['yaml', 'xml_list: { inline: true, $0 }', 'entry_name', 'xml_list: { inline: true, entry_name: $0 }'],
    ['xml', '$0', 'type', 'type="$0"'],
    ['xml', "expose='true' gr$0 ", 'groups', "expose='true' groups='$0' "],
    ['xml', 'ty$0e="int"', 'type', 'type="int"'],
  ];
  for (const [spelling, before, label, after] of rows) {
    it(`makes ${JSON.stringify(after)}`, () =>
      assertPick((source) => post(spelling, source), before, label, after));
  }

  it('offers what may stand on the declaration that follows', async () => {
    const [onProperty, onClass] = [
      await labels(post('attribute', '#[JMS\\$0]')),
      await labels(post('annotation', '', '@JMS\\$0')),
    ];
    assert.deepEqual(
      ['Type', 'XmlRoot', 'PreSerialize'].filter((name) => onProperty.includes(name)),
      ['Type'],
    );
    assert.deepEqual(
      ['Type', 'XmlRoot', 'PreSerialize'].filter((name) => onClass.includes(name)),
      ['XmlRoot'],
    );
  });

  it("offers only what the project's JMS version has", async () => {
    const old = {
      'composer.json': JSON.stringify({
        require: { 'jms/serializer': '^1.14' },
        autoload: { 'psr-4': { 'App\\': 'src/' } },
      }),
    };
    const readOnly = async (more) =>
      (await labels({ ...post('annotation', '@JMS\\$0'), ...more })).filter((name) =>
        name.includes('ReadOnly'),
      );
    assert.deepEqual([await readOnly({}), await readOnly(old)], [['ReadOnlyProperty'], ['ReadOnly']]);
  });

  it('is not misled by a glob in a string', async () => {
    const files = php(
      "use JMS\\Serializer\\Annotation as JMS;\nclass Note { const G = 'a/**'; #[JMS\\$0] public $a; }",
    );
    assert.ok((await labels(files)).includes('Type'));
  });

  it('offers a key that only a merge has set', async () => {
    const source = '&base\n            type: int\n        suit:\n            <<: *base\n            $0';
    assert.ok((await labels(post('yaml', source))).includes('type'));
  });

  it('leaves out what is already there', async () => {
    assert.deepEqual(await labels(post('attribute', "#[JMS\\Accessor(getter: 'a', $0)]")), ['setter']);
    assert.deepEqual(await labels(post('yaml', 'accessor:\n                $0\n                getter: a')), [
      'setter',
    ]);
    assert.ok(!(await labels(post('xml', '$0 type="int"'))).includes('type'));
  });
});

describe('the import that an annotation needs', () => {
  it('joins the imports of other annotations', () =>
    assertPick(
      php,
      'use JMS\\Serializer\\Annotation\\Expose;\n\nclass Note { #[Type$0] public $a; }',
      'Type',
      'use JMS\\Serializer\\Annotation\\Expose;\nuse JMS\\Serializer\\Annotation\\Type;\n\nclass Note { #[Type($0)] public $a; }',
    ));

  it("does not clash with another library's class, and keeps CRLF", async () => {
    const crlf = (text) => php(text)['src/Note.php'].replaceAll('\n', '\r\n');
    const before = crlf('use Symfony\\Constraints\\Type;\n\nclass Note { /** @Ty$0 */ public $a; }');
    assert.equal(
      await pick({ ...neighbours, 'src/Note.php': before }, 'Type'),
      crlf(
        'use JMS\\Serializer\\Annotation as Serializer;\nuse Symfony\\Constraints\\Type;\n\nclass Note { /** @Serializer\\Type($0) */ public $a; }',
      ),
    );
  });
});

describe('completion of the entries of a mapping file', () => {
  const [yaml, xml] = [mappingFile('Post.yml'), mappingFile('Post.xml')];
  const inClass = (text) =>
    xml(`<serializer>\n  <class name="App\\Post">\n    ${text}\n  </class>\n</serializer>`);

  it('starts an empty file with the class that its name stands for', async () => {
    assert.equal((await labels(yaml('$0')))[0], 'App\\Post');
    await assertPick(yaml, 'Po$0', 'App\\Post', 'App\\Post:\n    $0');
    await assertPick(xml, '$0', 'serializer', '<serializer>$0</serializer>');
    assert.equal((await labels(xml('<serializer><class name="$0"/></serializer>')))[0], 'App\\Post');
  });

  it('offers the properties that have no entry yet', async () => {
    const unmapped = ['firstName', 'author', 'suit'];
    assert.deepEqual(await labels(yaml('App\\Post:\n  properties:\n    $0\n    title: ~\n')), unmapped);
    assert.deepEqual(await labels(inClass('<property name="title"/><property name="$0"/>')), unmapped);
    await assertPick(
      yaml,
      'App\\Post:\n  properties:\n    au$0\n',
      'author',
      'App\\Post:\n  properties:\n    author:\n      $0\n',
    );
  });

  it('offers methods for virtual properties and callbacks', async () => {
    assert.deepEqual(await labels(yaml('App\\Post:\n  virtual_properties:\n    getAuthor: ~\n    $0')), [
      'getFirstName',
    ]);
    assert.ok(
      (await labels(yaml('App\\Post:\n  callback_methods:\n    pre_serialize: [$0]'))).includes('prepare'),
    );
    assert.ok((await labels(inClass('<callback-method name="$0"/>'))).includes('prepare'));
  });

  it('writes whole XML elements', async () => {
    await assertPick(inClass, '<pro$0', 'property', '<property name="$0"/>');
    await assertPick(
      inClass,
      '$0',
      'discriminator-class',
      '<discriminator-class value="$0"></discriminator-class>',
    );
    await assertPick(inClass, '<pro$0 name="a"/>', 'property', '<property name="a"/>');
  });
});

describe("the bundle's configuration", () => {
  const config = (text) => ({ ...neighbours, 'config/packages/jms.yaml': text });
  const under = (text) => config(`when@prod:\n  jms_serializer:\n    ${text}`);

  it('completes keys and values', async () => {
    await assertPick(under, 'meta$0', 'metadata', 'metadata:\n      $0');
    await assertPick(
      under,
      'metadata: { directories: { app: { $0 } } }',
      'path',
      'metadata: { directories: { app: { path: $0 } } }',
    );
    await assertPick(under, 'enum_support: $0', 'true', 'enum_support: true');
    await assertPick(
      under,
      'default_context: { serialization: { groups: $0 } }',
      'card',
      'default_context: { serialization: { groups: [card] } }',
    );
    assert.ok(
      (
        await labels(under('visitors:\n      json_serialization:\n        options:\n          - $0'))
      ).includes('JSON_PRETTY_PRINT'),
    );
  });

  it('explains a key', async () => {
    assert.match(await hoverText(under('property_naming:\n      sepa$0rator: _')), /joins the words/);
  });

  it("is silent in another bundle's section", async () => {
    assert.deepEqual(await labels(config('jms_serializer: ~\nframework:\n  $0')), []);
  });
});

describe("the bundle's configuration in XML", () => {
  const container = (text) => ({
    ...neighbours,
    'config/packages/jms.xml': `<container xmlns:j="http://example.org/schema/dic/jms_serializer">${text}</container>`,
  });
  const config = (text) => container(`<when env="prod"><j:config>${text}</j:config></when>`);

  it('completes sections as elements and values as attributes', async () => {
    await assertPick(container, '<$0', 'j:config', '<j:config>$0</j:config>');
    await assertPick(config, '<j:prop$0', 'j:property-naming', '<j:property-naming $0/>');
    await assertPick(config, '<j:metadata $0/>', 'auto-detection', '<j:metadata auto-detection="$0"/>');
    assert.deepEqual(await labels(config('<j:metadata auto-detection="$0"/>')), ['true', 'false']);
  });

  it('names the items of a list in the singular', async () => {
    const metadata = (text) => config(`<j:metadata>${text}</j:metadata>`);
    await assertPick(metadata, '<$0', 'j:directory', '<j:directory name="$0"/>');
    const context = (text) =>
      config(`<j:default-context><j:serialization>${text}</j:serialization></j:default-context>`);
    await assertPick(context, '<j:group>$0</j:group>', 'card', '<j:group>card</j:group>');
  });

  it('is silent among services', async () => {
    assert.deepEqual(await labels(container('<services><$0</services>')), []);
  });
});

describe("the bundle's configuration in PHP", () => {
  const file = (code) => ({ ...neighbours, 'config/packages/jms.php': `<?php\n${code}` });
  const array = (text) => file(`return function ($c) { $c->extension('jms_serializer', [${text}]); };`);

  it('completes keys, with or without their quotes', async () => {
    await assertPick(array, 'meta$0', 'metadata', "'metadata' => [$0]");
    await assertPick(array, "'metadata' => ['ca$0' => 'none']", 'cache', "'metadata' => ['cache' => 'none']");
    const returned = file(
      "return App::config(['jms_serializer' => ['property_naming' => ['id' => f(1, [2]), // it's\n '$0",
    );
    assert.deepEqual((await labels(returned)).slice(0, 2), ['separator', 'lower_case']);
  });

  it('completes values', async () => {
    await assertPick(array, "'enum_support' => $0", 'true', "'enum_support' => true");
    const groups = (text) => array(`'default_context' => ['serialization' => ['groups' => ${text}]]`);
    await assertPick(groups, '$0', 'card', "['card']");
    await assertPick(groups, '[$0]', 'card', "['card']");
    await assertPick(groups, "['a', 'c$0']", 'card', "['a', 'card']");
  });

  it('is silent in a call, in a comment and after the array', async () => {
    for (const text of ["'metadata' => f(1, $0)", '/* $0 */', "]); $c->extension('twig', ['$0'"])
      assert.deepEqual(await labels(array(text)), [], text);
  });
});

describe('completion outside JMS mappings', () => {
  const silent = {
    'a line comment': php('class Note { // #[Ty$0\n public $a; }'),
    "a method's body": php('class Note { function a() { /** @Ty$0 */ } }'),
    'a PHPDoc tag': php('class Note { /** @par$0 */ public $a; }'),
    'an e-mail address': php('class Note { /** ada@Ex$0 */ public $a; }'),
    "another library's Type": php("use Symfony\\Type;\nclass Note { #[Type('$0')] public $a; }"),
    'another library under the alias JMS': php(
      'use Liip\\Annotation as JMS;\nclass Note { #[JMS\\$0] public $a; }',
    ),
    'code after an attribute': php("class Note { #[Other] public $a = ['$0']; }"),
    'a YAML comment': post('yaml', '# ty$0'),
    'an XML comment': post('xml', '', '<!-- <$0 -->'),
    'other YAML': { ...neighbours, 'app/services.yml': 'App\\Author:\n  properties:\n    $0' },
    'a project without JMS': { 'composer.json': '{}', 'src/A.php': '<?php class A { #[Ty$0] public $a; }' },
  };
  for (const [place, files] of Object.entries(silent)) {
    it(`is silent in ${place}`, async () => assert.deepEqual(await labels(files), []));
  }
});
