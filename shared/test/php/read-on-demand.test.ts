import assert from 'node:assert/strict';
import fc from 'fast-check';
import { scanPhpFile } from '../../src/php/scan/scan-file';
import { collectGarbage } from '../support/garbage';
import { showArguments } from './describe-class';

const scan = (code: string) => scanPhpFile('/a.php', `<?php namespace N; ${code}`);

describe('what the scanner skips, to read it on demand', () => {
  const joined = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((each) => each.join(''));

  // A comment is never skipped, so it has the same text read at once.
  const bothWays = (code: (comment: string) => string, describe: (summary) => unknown) =>
    ['    ', '/**/'].map((comment) => {
      const { classes, faults } = scan(code(comment));
      return faults.length > 0 ? 'faulty' : describe(classes[0]);
    });

  it("gives the same attribute's arguments and faults", () => {
    const pieces = [
      "'a'",
      '"b\\""',
      '"$c"',
      "'\\\\'",
      'x: ',
      ', ',
      ',',
      '[',
      ']',
      '1',
      'B::C',
      'true',
      ' ',
      "'",
    ];
    const property = fc.property(joined(...pieces), (written) => {
      const [skipped, read] = bothWays(
        (comment) => `class A { #[T(${comment}${written})] public $a; }`,
        ({ properties }) => properties[0].attributes.map((each) => [each.end, showArguments(each.arguments)]),
      );
      assert.deepEqual(skipped, read);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('does not apply an import that stands below it', () => {
    const [{ attributes, methods }] = scan(
      '#[T(B::class)] class A { function f(B $b) {} } use Later\\B;',
    ).classes;
    const names = [attributes[0].arguments[0].value.class.resolved, methods[0].parameters[0].type.names[0]];
    assert.deepEqual(names, ['N\\B', 'N\\B']);
  });

  it('gives the same parameters, promoted properties and faults', () => {
    const pieces = [
      '$a',
      '$a',
      'int ',
      '?B ',
      'private ',
      'readonly',
      '&',
      '...',
      ' = []',
      ' = B::C',
      ',\n',
      ' ',
    ];
    const property = fc.property(joined(...pieces), (written) => {
      const [skipped, read] = bothWays(
        (comment) => `class A { function __construct(${comment}${written}) {} }`,
        ({ methods, properties }) => [methods[0].parameters, properties.map(({ name }) => name)],
      );
      assert.deepEqual(skipped, read);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("a class's members", () => {
  const describeMembers = ({ properties, methods }) => [
    properties.map(({ name, start, readonly, type }) => [name, start, readonly, type?.names]),
    methods.map(({ name, docblock }) => [name, docblock?.text]),
  ];

  for (const code of [
    'readonly class A { public B $b; /** Doc */ function __construct(private int $c) {} } use Later\\B;',
    "class A { #[T('open)]\n public $a;\n public $b;\n function f() {} }",
  ]) {
    it(`are the same after the collector has been: ${JSON.stringify(code)}`, async () => {
      const [summary] = scan(code).classes;
      const before = describeMembers(summary);
      assert.equal(summary.properties.length, 2);
      await collectGarbage();
      assert.deepEqual(describeMembers(summary), before);
    });
  }

  it('take no memory while nothing uses them', async () => {
    const [summary] = scan('class A { public $a; }').classes;
    const member = new WeakRef(summary.properties[0]);
    await collectGarbage();
    assert.deepEqual([member.deref(), summary.properties[0].name], [undefined, 'a']);
  });

  it('stay the same objects while one of them is held', async () => {
    const [summary] = scan('class A { public $a; function f() {} }').classes;
    const [[property], [method]] = [summary.properties, summary.methods];
    await collectGarbage();
    assert.ok(summary.properties[0] === property && summary.methods[0] === method);
  });
});
