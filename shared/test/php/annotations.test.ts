import assert from 'node:assert/strict';
import { found } from '../../src/php/class-info';
import { readAnnotations } from '../../src/php/docblock/annotations';
import { attributesOf } from '../../src/php/docblock/attributes-of';
import { scanPhpFile } from '../../src/php/scan/scan-file';
import { sourceSpan } from '../../src/text/mapped-string';
import { projectOf } from '../support/project';
import { showArguments } from './describe-class';

function read(...lines: string[]) {
  const text = `<?php namespace App; use JMS\\Serializer\\Annotation as JMS; use JMS\\Serializer\\Annotation\\Since;
    use Lib\\Version; /**\n${lines.map((line) => ` * ${line}\n`).join('')} */ class A {}`;
  const [{ docblock, scope }] = scanPhpFile('/a.php', text).classes;
  const { annotations, faults } = readAnnotations(docblock, [scope]);
  const at = ({ start, end }) => text.slice(start, end);
  return { annotations, faults, at, names: annotations.map(({ name }) => name.written) };
}

describe('annotations', () => {
  it('reads every kind of value', () => {
    const { annotations, faults } = read(
      '@jms\\Tag("a", n=-1.5, {"k": TRUE, 2={}, B::class,},',
      '  c=PHP_EOL, d=@JMS\\Inner(Version::X))',
    );
    assert.deepEqual(faults, []);
    assert.equal(annotations[0].name.resolved, 'JMS\\Serializer\\Annotation\\Tag');
    assert.deepEqual(showArguments(annotations[0].arguments), [
      'a',
      { n: -1.5 },
      [{ key: 'k', value: true }, { key: 2n, value: [] }, 'App\\B::class'],
      { c: 'const PHP_EOL' },
      { d: { 'JMS\\Serializer\\Annotation\\Inner': ['Lib\\Version::X'] } },
    ]);
  });

  it('maps a string through doubled quotes and lines', () => {
    const { annotations, at } = read('@JMS\\Type("A<""x"",', 'Bee>")');
    const { string } = annotations[0].arguments[0].value;
    assert.equal(string.text, 'A<"x",\n * Bee>');
    assert.equal(at(sourceSpan(string, { start: 2, end: 5 })), '""x""');
    assert.equal(at(sourceSpan(string, { start: 10, end: 13 })), 'Bee');
    assert.equal(at(annotations[0]), '@JMS\\Type("A<""x"",\n * Bee>")');
  });

  it('skips tags, addresses and quoted prose', () => {
    const { names } = read(
      '@var int',
      '@psalm-var int {@Link} me@Example.org',
      '"@Quoted"',
      '@version 2',
      '@JMS\\Expose',
    );
    assert.deepEqual(names, ['JMS\\Expose']);
  });

  it('takes a tag for the annotation that is imported under its name', () => {
    assert.equal(read('@since 1.0').annotations[0].name.resolved, 'JMS\\Serializer\\Annotation\\Since');
  });

  it('takes a full name without its leading backslash', () => {
    const [annotation] = read(
      '@Doctrine\\ORM\\Mapping\\Id(App\\Model\\B::class, Model\\B::class, DateTime::ATOM)',
    ).annotations;
    assert.equal(annotation.name.resolved, 'Doctrine\\ORM\\Mapping\\Id');
    assert.deepEqual(showArguments(annotation.arguments), [
      'App\\Model\\B::class',
      'App\\Model\\B::class',
      'DateTime::ATOM',
    ]);
  });

  const halfTyped = [
    ['@JMS\\Type("array<Ap', ['array<Ap']],
    ['@JMS\\Type("array<Ap)', ['array<Ap']],
    ['@JMS\\Type("array<Ap"', ['array<Ap']],
    ['@JMS\\Type(name=)', [{ name: 'invalid' }]],
    ['@JMS\\Type(B::)', ['App\\B::']],
    ['@JMS\\Type(', []],
    ['@JMS\\Groups({"a", ', [['a']]],
    ['@JMS\\', []],
  ];
  for (const [line, expected] of halfTyped) {
    it(`reads ${line} and the annotation after it`, () => {
      const { annotations, faults } = read(line, '@JMS\\SerializedName("b")');
      assert.deepEqual(
        annotations.map((one) => [showArguments(one.arguments), one.complete]),
        [
          [expected, false],
          [['b'], true],
        ],
      );
      assert.deepEqual(
        faults.map(({ annotation }) => annotation),
        [annotations[0].name],
      );
    });
  }

  it('points at a single quote', () => {
    const { faults, at } = read("@JMS\\Type('int')");
    assert.equal(at(faults[0].span), "'");
    assert.match(faults[0].message, /double quotes/);
  });

  it("reads a trait's docblock with the imports of the using class", async () => {
    const { project } = await projectOf({
      'src/T.php': '<?php namespace App; use Own\\Both; trait T { /** @Type @Both */ #[First] public $a; }',
      'src/A.php': '<?php namespace App; use Lib\\Type; use Lib\\Both; class A { use T; }',
    });
    const [{ summary, source, owner }] = found(project.classes.find('App\\A')).ownProperties;
    assert.deepEqual(
      attributesOf(summary, source, owner).map(({ name }) => name.resolved),
      ['App\\First', 'Lib\\Type', 'Own\\Both'],
    );
  });
});
