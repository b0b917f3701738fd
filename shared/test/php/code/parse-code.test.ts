import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fileStatements, methodBody } from '../../../src/php/code/parse-code';
import { walk } from '../../../src/php/code/walk';
import { scanPhpFile } from '../../../src/php/scan/scan-file';
import { sourceSpan } from '../../../src/text/mapped-string';
import { loadGrammar } from '../../support/grammar';

function expressionsIn(statements) {
  const expressions = [];
  walk(statements, (expression) => expressions.push(expression));
  return expressions;
}

function parseBody(body: string) {
  const text = `<?php namespace App; use Lib\\Builder as B; use function Lib\\make; /* é😀 */ class A { function f() { ${body} } }`;
  const [summary] = scanPhpFile('/A.php', text).classes;
  const statements = methodBody(summary, summary.methods[0]);
  return {
    summary,
    statements,
    expressions: expressionsIn(statements),
    written: ({ start, end }) => text.slice(start, end),
  };
}

describe('parsing code', () => {
  before(loadGrammar);

  it('resolves names, and keeps spans in the file', () => {
    const { expressions, written } = parseBody(`B::create()->add(make(new Thing), dir: "a\\tb");`);
    const [add, create, make, created, text] = expressions;
    assert.deepEqual(
      [add.name, create.class.resolved, make.name.resolved, created.class.resolved],
      ['add', 'Lib\\Builder', 'Lib\\make', 'App\\Thing'],
    );
    assert.equal(written(add.arguments[1].nameSpan), 'dir');
    assert.equal(written(sourceSpan(text.string, { start: 1, end: 2 })), '\\t');
  });

  it('parses a method once', () => {
    const { summary, statements } = parseBody('return 1;');
    assert.equal(methodBody(summary, summary.methods[0]), statements);
  });

  it('keeps a syntax error local', () => {
    const { expressions, written } = parseBody('before(); outer(fn () => inner(1 2)); after();');
    assert.deepEqual(expressions.filter(({ kind }) => kind === 'invalid').map(written), ['inner(1 2)']);
    assert.deepEqual(
      expressions.filter(({ kind }) => kind === 'function-call').map(({ name }) => name.written),
      ['before', 'outer', 'after'],
    );
  });

  it('reads top-level code in each namespace, with its functions and closures but not its classes', () => {
    const file = scanPhpFile(
      '/a.php',
      `<?php namespace A { function f() { new X; } class C { function m() { new Hidden; } } }
      namespace B { return function () { if (1) { new X; } }; }`,
    );
    const created = expressionsIn(fileStatements(file)).filter(({ kind }) => kind === 'new');
    assert.deepEqual(
      created.map((node) => node.class.resolved),
      ['A\\X', 'B\\X'],
    );
  });

  it('reads "${name}"', () => {
    const { expressions } = parseBody('"${a} ${b[1]}";');
    assert.deepEqual(
      expressions.filter(({ kind }) => kind === 'variable').map(({ name }) => name),
      ['a', 'b'],
    );
  });

  it('cuts off what is nested too deeply to walk', () => {
    const count = 5000;
    for (const code of [
      `${'['.repeat(count)}${']'.repeat(count)};`,
      `$a${'->b()'.repeat(count)};`,
      `1${' . 1'.repeat(count)};`,
      `if (1) {}${' elseif (f()) {}'.repeat(count)} else { g(); }`,
    ]) {
      const { statements, expressions } = parseBody(code);
      assert.ok(
        [...statements, ...expressions].some(({ kind }) => kind === 'invalid'),
        code.slice(0, 20),
      );
    }
  });

  it('never throws on damaged code', () => {
    const code = `<?php foreach ($a as $k => [$b, &$c]) { try { f(x: "a {$b->c} $d[e]", ...$g); } catch (E $e) { return match ($k) { 1 => fn (?int $h) => A::B }; } }`;
    fc.assert(
      fc.property(
        fc.nat(code.length),
        fc.nat(6),
        fc.constantFrom('', '"', '(', '}', '$', '<<<A\n'),
        (at, removed, inserted) => {
          const text = code.slice(0, at) + inserted + code.slice(at + removed);
          for (const { start, end } of expressionsIn(fileStatements(scanPhpFile('/a.php', text))))
            assert.ok(start <= end && end <= text.length);
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });
});
