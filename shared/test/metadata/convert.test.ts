import assert from 'node:assert/strict';
import fc from 'fast-check';
import { convertMapping } from '../../src/features/convert/convert-mapping';
import { classMetadata } from '../../src/metadata/class-metadata';
import { applyEdits } from '../../src/text/edit';
import { projectOf } from '../support/project';
import { generatedMapping } from './generated-mappings';

const CONFIG = { 'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config' } }) };

/** The resolved metadata without places. */
function factsOf(project) {
  const metadata = classMetadata(project, project.classes.find('App\\A').value);
  const text = JSON.stringify(metadata, (key, value) => {
    if (['class', 'mappings', 'mapping', 'location', 'property', 'decidedAt', 'reason'].includes(key))
      return undefined;
    return value instanceof Map ? [...value] : typeof value === 'bigint' ? `${value}n` : value;
  });
  const facts = JSON.parse(text);
  return { ...facts, omitted: facts.omitted.length };
}

/** Converts `App\A` and applies the changes. Returns the reason of a refusal. */
function convert({ project, workspace, fs }, to) {
  const { changes, refusal } = convertMapping(project, '/project/src/A.php', 0, to);
  for (const change of changes ?? []) {
    if (change.kind === 'delete') fs.delete(change.path);
    else fs.write(change.path, change.text ?? applyEdits(project.files.text(change.path), change.edits));
    workspace.filesChanged([change.path]);
  }
  return refusal;
}

async function converted(files, to) {
  const opened = await projectOf({ ...CONFIG, ...files });
  const refusal = convert(opened, to);
  return { refusal, text: (path) => opened.project.files.text(`/project/${path}`) };
}

describe('Convert Mapping', () => {
  it('keeps the resolved metadata through any chain of spellings', async () => {
    const spellings = fc.array(fc.constantFrom('attribute', 'annotation', 'yaml', 'xml'), {
      minLength: 3,
      maxLength: 4,
    });
    const count = { converted: 0, refused: 0 };
    const keepsMetadata = fc.asyncProperty(generatedMapping, spellings, async (files, targets) => {
      const opened = await projectOf(files);
      const before = factsOf(opened.project);
      assert.deepEqual(before.faults, []);
      for (const to of targets) {
        const refusal = convert(opened, to);
        if (!refusal?.includes('already')) count[refusal ? 'refused' : 'converted']++;
        assert.deepEqual(factsOf(opened.project), before);
        assert.match(
          opened.project.files.text('/project/src/A.php'),
          /Keeps its prose[^]*AllowDynamic[^]*@var int[^]*Keeps its remark/,
        );
      }
    });
    await fc.assert(keepsMetadata, { seed: 5, numRuns: Number(process.env.JMS_LENS_CASES ?? 80) });
    assert.ok(count.converted > 5 * count.refused, JSON.stringify(count));
  });

  const ANNOTATED = [
    '<?php',
    'namespace App;',
    '',
    'use Doctrine\\ORM\\Mapping as ORM;',
    'use JMS\\Serializer\\Annotation\\Type;',
    '',
    'class A',
    '{',
    '\t/**',
    '\t * The day.',
    '\t *',
    '\t * @ORM\\Column(type="date")',
    '\t * @Type("DateTime<\'Y-m-d\'>")',
    '\t */',
    '\tprivate $day;',
    '',
    '\t/** @Type(A::class) */',
    '\tprivate $next;',
    '}',
  ].join('\r\n');

  it('keeps other annotations, constants, tabs and line ends', async () => {
    const { text } = await converted({ 'src/A.php': ANNOTATED }, 'attribute');
    const expected = ANNOTATED.replace(
      /\t \* @Type.*\r\n\t \*\/\r\n/,
      "\t */\r\n\t#[Type('DateTime<\\'Y-m-d\\'>')]\r\n",
    ).replace('/** @Type(A::class) */', '#[Type(A::class)]');
    assert.equal(text('src/A.php'), expected.replace(`'DateTime<\\'Y-m-d\\'>'`, `"DateTime<'Y-m-d'>"`));
  });

  it('writes the file that JMS loads and drops the unused import', async () => {
    const { text } = await converted({ 'src/A.php': ANNOTATED }, 'yaml');
    assert.doesNotMatch(text('src/A.php'), /Type/);
    assert.match(
      text('config/A.yml'),
      /^App\\A:\r\n {4}properties:\r\n {8}day:\r\n {12}type: DateTime<'Y-m-d'>\r\n/,
    );
  });

  it('takes one attribute out of a group', async () => {
    const code = (group) =>
      `<?php namespace App;\nuse JMS\\Serializer\\Annotation as S;\nclass A { #[${group}] public $a; }`;
    const { text } = await converted({ 'src/A.php': code('S\\Inline, Other(1), S\\MaxDepth(2)') }, 'xml');
    assert.equal(text('src/A.php'), code('Other(1)').replace(/use .*\n/, ''));
  });

  const BARE = {
    'src/A.php': '<?php\nnamespace App;\n\nclass A extends Base\n{\n    public $a;\n}',
    'src/Base.php': '<?php namespace App; class Base { function getB() {} }',
  };

  it("carries a file's comments over and deletes it", async () => {
    const yaml =
      "# On top\nApp\\A:\n  properties:\n    # Above\n    a:\n      serialized_name: 'x # y' # Beside\n";
    const { text } = await converted({ ...BARE, 'config/A.yml': yaml }, 'attribute');
    assert.equal(text('config/A.yml'), undefined);
    assert.match(
      text('src/A.php'),
      /as Serializer;\n\n\/\/ On top\nclass A[^]* {4}\/\/ Above\n {4}\/\/ Beside\n {4}#\[Serializer\\SerializedName\('x # y'\)\]\n {4}public \$a;/,
    );
  });

  const refusals = [
    [
      'an inherited method',
      { 'config/A.yml': 'App\\A:\n  virtual_properties:\n    getB: ~' },
      'attribute',
      /does not declare getB\(\) itself/,
    ],
    [
      'a key that JMS does not read',
      { 'config/A.yml': 'App\\A:\n  relations: []' },
      'xml',
      /would be lost.*relations/,
    ],
    [
      'an entry for no property',
      { 'config/A.yml': 'App\\A:\n  properties:\n    gone: { type: int }' },
      'xml',
      /"gone"/,
    ],
    [
      'a renamed property',
      { 'config/A.yml': 'App\\A:\n  properties:\n    a: { name: b }' },
      'xml',
      /Only YAML/,
    ],
    [
      'a mapping that throws',
      { 'config/A.yml': 'App\\A:\n  properties:\n    a: { type: "array<" }' },
      'xml',
      /Fix the mapping first/,
    ],
    ['a class without a metadata directory', { 'jms-lens.json': '{}' }, 'yaml', /No metadata directory/],
  ];
  for (const [name, files, to, reason] of refusals) {
    it(`refuses ${name}`, async () =>
      assert.match((await converted({ ...BARE, ...files }, to)).refusal ?? '', reason));
  }
});
