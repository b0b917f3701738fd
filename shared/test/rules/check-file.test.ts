import assert from 'node:assert/strict';
import { allRules } from '../../src/integrations/rules';
import { checkedFiles, checkFile } from '../../src/rules/check-file';
import { applyEdits } from '../../src/text/edit';
import { projectOf } from '../support/project';
import { filesOf, phpFile, r } from './case';
import { check, diagnosticsOf } from './check';

const A = '/project/src/A.php';
const BAD = r`#[JMS\Type('text')]`;
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const codesOf = async (project) => codes(await check(filesOf(project)));

describe('checkFile', () => {
  it('takes severities from jms-lens.json', async () => {
    const project = { php: `${BAD} public $v;` };
    const [diagnostic] = await check(filesOf({ ...project, config: { rules: { 'unknown-type': 'hint' } } }));
    assert.equal(diagnostic.severity, 'hint');
    assert.deepEqual(await codesOf({ ...project, config: { rules: { 'unknown-type': 'off' } } }), []);
  });

  it('logs a rule that throws once, and runs the others', async () => {
    const { project } = await projectOf(filesOf({ php: `${BAD} public $v;` }));
    const broken = { ...allRules[0], code: 'broken', check: () => assert.fail('on purpose') };
    const rules = [broken, ...allRules];
    const logged = [];
    const run = () => checkFile(project, A, rules, ({ code, path }) => logged.push([code, path]));
    assert.deepEqual([codes(run()), codes(run())], [['unknown-type'], ['unknown-type']]);
    assert.deepEqual(logged, [['broken', A]]);
  });

  it('checks a file again when a constant that it names changes, and only then', async () => {
    const classes = { Codes: 'class Codes { const COAT = []; }', Other: 'class Other {}' };
    const { project, workspace } = await projectOf(
      filesOf({ php: r`#[JMS\Type("MappingTable<'App\Codes::COAT'>")] public $v;`, classes }),
    );
    const first = checkFile(project, A, allRules);
    workspace.setOverlay('/project/src/Other.php', phpFile(`class Other { ${BAD} public $v; }`));
    assert.equal(checkFile(project, A, allRules), first);
    workspace.setOverlay('/project/src/Codes.php', phpFile('class Codes { const COATS = []; }'));
    assert.deepEqual(codes(checkFile(project, A, allRules)), ['mapping-table-missing-constant']);
  });

  it("reports a trait's member once, in the trait's file", async () => {
    const classes = { T: `trait T { ${BAD} public $v; }`, U: 'trait U { use T; }', B: 'class B { use U; }' };
    const diagnostics = await check(filesOf({ php: 'use T;', classes }));
    assert.deepEqual(
      diagnostics.map(({ location }) => location.path),
      ['/project/src/T.php'],
    );
  });

  it("judges a trait's annotations by the imports of the class that uses it", async () => {
    const files = { 'src/T.php': r`<?php namespace App; trait T { /** @JMS\Type("text") */ public $v; }` };
    assert.deepEqual(await codesOf({ php: 'use T;', files }), ['unknown-type']);
    assert.deepEqual(await codesOf({ files }), []);
  });

  it('reports nothing after a syntax error in a mapping file', async () => {
    const xml = '<property name="v" type="text"/>\n<property name="w type="int"/>\n<property name="gone"/>';
    assert.deepEqual(await codesOf({ php: 'public $v, $w;', xml }), ['unknown-type', 'mapping-file-syntax']);
  });

  it('has no files to check in a project without JMS', async () => {
    const { project } = await projectOf({
      'composer.json': '{}',
      'src/A.php': '<?php class A { #[Exclude] public $v; }',
    });
    assert.deepEqual(checkedFiles(project), []);
  });

  it('survives every prefix of a mapping as it is typed', async () => {
    const php =
      r`#[JMS\Type("array<int, enum<App\A, 'x'>>"), JMS\Exclude(if: 'object.a()')] public $v;` +
      '\n' +
      r`/** @JMS\Groups({"a"}) @JMS\Accessor(getter="g") */ public $w;`;
    const yaml =
      'discriminator: { field_name: k, map: { a: App\\A } }\nproperties:\n  v:\n    type: "DateTime<\'Y\'>"';
    const xml =
      '<property name="v" groups="a,b"><type>list&lt;A></type></property><virtual-property method="m"/>';
    for (const [path, project] of [
      ['src/A.php', { php }],
      ['map/A.yml', { php: 'public $v;', yaml }],
      ['map/A.xml', { php: 'public $v;', xml }],
    ]) {
      const files = filesOf(project);
      const opened = await projectOf(files);
      for (let length = 40; length < files[path].length; length++) {
        opened.workspace.setOverlay(`/project/${path}`, files[path].slice(0, length));
        for (const { location, fixes } of diagnosticsOf(opened.project)) {
          assert.ok(
            location.start <= location.end && location.end <= opened.project.files.text(location.path).length,
          );
          fixes();
        }
      }
    }
  });
});

describe('a suppression comment', () => {
  const two = (first) => ({ php: `${first}\n\n${r`#[JMS\Type('App\Gone')]`}\npublic $w;` });
  const yaml = (text) => ({
    php: 'public $v, $w;',
    yaml: `properties:\n  v:\n${text}\n  w: { type: App\\Gone }`,
  });
  const xml = (text) => ({ php: 'public $v, $w;', xml: `${text}\n<property name="w" type="App\\Gone"/>` });

  for (const [where, project] of Object.entries({
    'above a declaration': two(
      `// jms-lens-ignore unknown-type -- it is a handler's\n#[JMS\\Since('1')]\n${BAD}\npublic $v;`,
    ),
    'after code': two(`${BAD} // jms-lens-ignore\npublic $v;`),
    'in a docblock': two(
      '/**\n * jms-lens-ignore type-syntax, unknown-type\n * @var string\n * @JMS\\Type("text")\n */\npublic $v;',
    ),
    'above another one': two(
      `// jms-lens-ignore unknown-type\n// jms-lens-ignore unknown-class\n${BAD} public $v;`,
    ),
    'for the file': two(`${BAD} public $v;\n// jms-lens-ignore-file unknown-type`),
    'above a YAML key': yaml('    # jms-lens-ignore unknown-type\n    type: text'),
    'after a YAML value': yaml('    type: text # jms-lens-ignore'),
    'above an XML tag': xml(
      '<!-- jms-lens-ignore unknown-type: a handler -->\n<property name="v"\n  type="text"/>',
    ),
  })) {
    it(`works ${where}, and reaches no further`, async () =>
      assert.deepEqual(await codesOf(project), ['unknown-class']));
  }

  for (const [where, first] of Object.entries({
    'in a block scalar': '    type: >-\n      array<\n      App\\Lost>',
    'in a quoted text of several lines': "    type: 'array<\n      App\\Lost>'",
    'after a block scalar': '    serialized_name: |-\n      x\n    type: App\\Lost',
  })) {
    it(`is put by its fix so that it covers one fault ${where}`, async () => {
      const files = filesOf(yaml(first));
      const [lost, gone] = await check(files);
      const [{ edits }] = lost.fixes().at(-1).changes;
      const left = await check({ ...files, 'map/A.yml': applyEdits(files['map/A.yml'], edits) });
      assert.deepEqual(
        left.map(({ message }) => message),
        [gone.message],
      );
    });
  }

  it('leaves other rules alone', async () => {
    assert.deepEqual(await codesOf({ php: `// jms-lens-ignore unknown-class\n${BAD} public $v;` }), [
      'unknown-type',
    ]);
  });
});
