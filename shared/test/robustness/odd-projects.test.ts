import assert from 'node:assert/strict';
import { complete } from '../features/unbound';
import { featurePlugins } from '../../src/integrations/features';
import { askEverything, open, toldAbout, withCode, withMapping, withMembers } from './support';

const told = async (files, request?) => toldAbout((await open(files)).project, request);
const inLatin1 = (files) => ({ 'src/A.php': Buffer.from(files['src/A.php'], 'latin1') });
const NOT_UTF8 = /^throws: Your data could not be encoded because it contains invalid UTF8 characters/;

describe('PHP in Latin-1', () => {
  for (const [place, members] of [
    ['a default', "public $a = 'café';"],
    ['a getter', '#[J\\VirtualProperty] function getA() { $é = 1; return "café $é"; }'],
    ['an attribute', "#[J\\SerializedName('café')] public $a = 1;"],
  ]) {
    it(`keeps the bytes of an accent in ${place}, which JSON refuses`, async () =>
      assert.match(await told(inLatin1(withMembers(members))), NOT_UTF8));
  }

  it("loses a docblock's annotations to an accent after its first tag, as in Doctrine, and says so", async () => {
    const files = withMembers(`/** Café @J\\SerializedName("x") */ public $a = 1;
      /** @J\\SerializedName("y") Café */ public $b = 2;
      /** @var int Café */ public $c = 3;`);
    assert.match(
      await told(inLatin1(files)),
      /^warning file-encoding: .*every annotation.*\n\{"x":1,"b":2,"c":3\}$/,
    );
  });

  it("gets no generated sample when a property's name has an accent", async () =>
    assert.match(await told(inLatin1(withMembers('public $prénom = 1;')), {}), /^refused: .*not UTF-8/));

  it('gives strings that code can measure and convert', async () => {
    const code = "return [strlen('é'), bin2hex('é'), \"\\u{e9}\"];";
    const files = inLatin1(withMembers(`#[J\\VirtualProperty] function getA() { ${code} }`));
    assert.equal(await told(files), '{"a":[1,"e9","\\u00e9"]}');
  });

  it('is the same in an editor that shows its accents as U+FFFD', async () => {
    const files = withMembers("public $a = 'café';");
    const { workspace, project } = await open(inLatin1(files));
    workspace.setOverlay(`${project.root}/src/A.php`, files['src/A.php'].replace('é', '\ufffd'));
    assert.match(toldAbout(project), NOT_UTF8);
  });

  it('does not garble UTF-8 when it is only a pasted comment', async () => {
    const source = Buffer.from(withMembers("public $a = 'café';")['src/A.php']);
    const files = { 'src/A.php': Buffer.concat([source, Buffer.from('// é', 'latin1')]) };
    assert.equal(await told(files), '{"a":"caf\\u00e9"}');
  });
});

describe("a byte order mark in an open document's text", () => {
  for (const files of [
    withMembers("#[J\\Type('strng')] public $a;"),
    withMapping('yml', 'App\\A:\n  properties:\n    a: {type: strng}'),
    withMapping(
      'xml',
      '<?xml version="1.0"?><serializer><class name="App\\A"><property name="a" type="strng"/></class></serializer>',
    ),
    { 'jms-lens.json': '{"knownTypes": ["M"]}', ...withMembers("#[J\\Type('array<M, strng>')] public $a;") },
  ]) {
    const [name, text] = Object.entries(files)[0];
    it(`changes nothing in ${name}`, async () => {
      const { workspace, project } = await open(files);
      const path = `${project.root}/${name}`;
      const observe = (shift) => [
        toldAbout(project),
        complete(project, path, text.indexOf('strng') + 3 + shift, featurePlugins).items.map(
          ({ label }) => label,
        ),
      ];
      const expected = observe(0);
      assert.match(String(expected[0]), /unknown-type/);
      workspace.setOverlay(path, `\ufeff${text}`);
      assert.deepEqual(observe(1), expected);
    });
  }
});

describe('a heredoc', () => {
  const { 'src/A.php': source } = withMembers(
    'public $a = <<<X\n  one\n  two\n  X;\n#[J\\VirtualProperty] function getB() { $n = 1; return <<<X\n  $n\n  two\n  X; }',
  );
  for (const lineEnd of ['\r\n', '\r']) {
    it(`keeps the line end ${JSON.stringify(lineEnd)}`, async () =>
      assert.deepEqual(JSON.parse(await told({ 'src/A.php': source.replaceAll('\n', lineEnd) })), {
        a: `one${lineEnd}two`,
        b: `1${lineEnd}two`,
      }));
  }
});

describe('YAML', () => {
  for (const [style, text] of Object.entries({
    'in flow style': '{App\\A: {properties: {a: {serialized_name: b, type: string}}}}',
    'with an anchor':
      'App\\A:\n  properties:\n    a:\n      serialized_name: &name b\n      xml_element: {namespace: *name}\n      type: string',
    'with a merge key': 'App\\A:\n  properties:\n    a:\n      <<: {serialized_name: b}\n      type: string',
    'with document markers':
      '%YAML 1.2\n---\nApp\\A:\n  properties:\n    a: {serialized_name: b, type: string}\n...\n',
  })) {
    it(`is read ${style}`, async () => assert.equal(await told(withMapping('yml', text)), '{"b":"1"}'));
  }

  it('that is indented with tabs is refused, as Symfony does', async () =>
    assert.match(await told(withMapping('yml', 'App\\A:\n\tproperties: {}')), /^error .*Tabs.*\nthrows: /));
});

describe('an external XML entity', () => {
  const doctype = '<!DOCTYPE s [<!ENTITY e SYSTEM "file:///project/secret.txt">]>';

  it('is not fetched, from a mapping or from a payload', async () => {
    const mapping = `${doctype}<serializer><class name="App\\A"><property name="a"><type>&e;</type></property></class></serializer>`;
    const { project, fs } = await open({ ...withMapping('xml', mapping), 'secret.txt': 'hunter2' });
    const payload = { direction: 'deserialize', format: 'xml', payload: `${doctype}<r><a>&e;</a></r>` };
    assert.match(toldAbout(project), /^info .*no XML entities/);
    assert.match(toldAbout(project, payload), /throws: The document type .* is not allowed/);
    assert.ok(!fs.reads.includes('/project/secret.txt'));
  });
});

describe('a cycle', () => {
  const handler = (code) => `class H implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface {
    static function getSubscribingMethods(): array { ${code} }
  } class A { #[J\\Type('M')] public $a = 1; }`;

  for (const [kind, code, expected] of [
    ['parents', 'class A extends B { #[J\\Expose] public $a = 1; } class B extends A {}', /cannot be read/],
    ['traits', 'class A { use T; } trait T { use U; } trait U { use T; }', /cannot be read/],
    ['interfaces', 'class A implements I { public $a = 1; } interface I extends I {}', /"a":1/],
    [
      'constants',
      'class A { const X = self::Y, Y = self::X; #[J\\Type(self::X)] public $a; }',
      /self-referencing/,
    ],
    [
      "a handler's subscriptions",
      handler('return self::getSubscribingMethods();'),
      /^(?!error).*\n?not-evaluated/,
    ],
  ] as const) {
    it(`of ${kind} ends`, async () => assert.match(await told(withCode(code)), expected));
  }
});

for (const name of ['__proto__', 'constructor']) {
  describe(`the name ${name}`, () => {
    it('works as a property, a constant, a key and a group', async () => {
      const files = withMembers(
        `const ${name} = '${name}';
        #[J\\SerializedName(self::${name}), J\\Groups(['${name}']), J\\Type('array')] public $${name};`,
      );
      const json = `{"${name}":{"${name}":2}}`;
      const groups = JSON.parse(`{"0": "${name}", "${name}": ["${name}"]}`);
      assert.equal(await told(files, { sample: json, groups }), json);
      assert.equal(
        await told(files, { direction: 'deserialize', payload: json }),
        `{"@class":"App\\\\A",${json.slice(1)}`,
      );
    });

    for (const [spelling, files] of Object.entries({
      PHP: withMembers(
        `#[J\\${name}, J\\Type('${name}'), J\\XmlElement(${name}: 1), J\\Exclude(if: '${name}(${name})')]
        /** @${name} @J\\AccessType(${name}="${name}") */ public ${name} $a;`,
      ),
      YAML: withMapping('yml', `App\\A: {${name}: 1, properties: {${name}: ~, a: {xml_list: {${name}: 1}}}}`),
      XML: withMapping('xml', `<serializer><class name="App\\A" ${name}="1"><${name}/></class></serializer>`),
      'jms-lens.json': { 'jms-lens.json': `{"${name}": 1, "rules": {"${name}": "off"}}`, ...withMembers('') },
    })) {
      it(`is unknown in ${spelling}, like any other`, async () => {
        const { project } = await open(files);
        const [path, text] = Object.entries(files)[0];
        for (const { index } of text.matchAll(name))
          askEverything(project, `${project.root}/${path}`, index + 2);
        assert.match(toldAbout(project), new RegExp(`^(error|warning) .*${name}`, 'm'));
      });
    }
  });
}
