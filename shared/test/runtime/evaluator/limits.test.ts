import assert from 'node:assert/strict';
import { NotEvaluated } from '../../../src/runtime/errors';
import { Interpreter } from '../../../src/runtime/evaluator/interpreter';
import { projectOf } from '../../support/project';
import { MODEL } from './outcome';

async function interpreterFor(body: string, options?) {
  const text = `<?php namespace App; class Code { static function run() { ${body} } }`;
  const { project } = await projectOf({ 'src/Model.php': MODEL, 'src/Code.php': text });
  const interpreter = new Interpreter(project.classes, options);
  return { text, interpreter, run: () => interpreter.callStatic('App\\Code', 'run', []) };
}

/** The reason, and the code that it points at. */
async function refusal(body: string) {
  const { text, run } = await interpreterFor(body, { stepsPerCall: 200_000 });
  try {
    run();
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    return { reason: error.message, at: text.slice(error.location?.start, error.location?.end) };
  }
  return assert.fail(`evaluated: ${body}`);
}

describe("the evaluator's limits", () => {
  const outside = [
    'file_get_contents("/etc/hosts")',
    'getenv("HOME")',
    'time()',
    'random_int(1, 2)',
    '(new \\DateTime())->format("c")',
    'new \\SplFileObject("a")',
    '\\Vendor\\Clock::now()',
    '`ls`',
    'eval("1;")',
    'require "a.php"',
    '$_SERVER',
    'SOME_CONSTANT',
    'new class {}',
    '$$name',
    'print 1',
  ];
  for (const code of outside) {
    it(`points at ${code}`, async () => {
      assert.equal((await refusal(`$name = 'a'; $x = [1, ${code}];`)).at, code);
    });
  }

  const runaways: [string, RegExp][] = [
    ['while (true);', /too many steps/],
    ['for (;;) {}', /too many steps/],
    ['return self::run();', /too deeply/],
    ['$f = function () use (&$f) { return array_map($f, [1]); }; $f();', /too deeply/],
    ['$f = function () use (&$f) { yield from $f(); }; foreach ($f() as $v);', /too deeply|memory/],
    [
      '$f = function () use (&$f) { foreach ([1] as $v) { if (1) { try { switch (1) { default: $f(); } } finally {} } } }; $f();',
      /too deeply|memory/,
    ],
    ['$s = "x"; while (true) $s .= $s;', /too long|too many steps/],
    ['$a = [1]; while (true) $a = [...$a, ...$a];', /too many steps/],
    ['$a = [1]; for ($i = 0; $i < 99; $i++) $a = [$a, $a]; return json_encode($a);', /too many steps/],
    [
      '$a = $b = [1]; for ($i = 0; $i < 99; $i++) { $a = [$a, $a]; $b = [$b, $b]; } return $a == $b;',
      /too many steps/,
    ],
    ['$a = []; for ($i = 0; $i < 9999; $i++) $a = [$a]; return var_export($a, true);', /too deeply/],
    ['$s = "a"; $s[PHP_INT_MAX] = "b";', /too many steps/],
    ['return str_repeat("x", 2 ** 40);', /too many steps/],
    ['return iterator_to_array((function () { while (true) yield 1; })());', /too many steps/],
    ['$a = [1]; foreach ($a as &$v) $a[] = 1;', /too many steps/],
    ['$at = []; while (true) $at = &$at["k"];', /too many steps/],
    [
      'while (true) { try { while (true); } catch (\\Throwable $e) {} finally { return 1; } }',
      /too many steps/,
    ],
  ];
  for (const [code, reason] of runaways) {
    it(`stops ${code}`, async () => assert.match((await refusal(code)).reason, reason));
  }

  const unsupported = [
    '$a = []; $a["k"] = &$b;',
    '$a = [&$b];',
    '$a = [1]; $r = &$a[0]; $a = [2]; $r = 3;',
    '$a = [1, 2]; foreach ($a as &$v); foreach ($a as $v);',
    '$g = (function () { $sent = yield 1; })(); $g->current();',
    'goto end; end: return 1;',
    'global $x;',
    'echo 1;',
    'exit;',
    'return (new \\Exception())->getLine();',
  ];
  for (const code of unsupported) it(`does not guess at ${code}`, () => refusal(code));

  it("gives no way to JavaScript's own members", async () => {
    const { run } = await interpreterFor(`$o = new \\stdClass(); $o->__proto__ = 1; $a = [];
      return isset($o->constructor) || isset($a['constructor']) || isset($o->properties) || $o->__proto__ !== 1 || method_exists($o, 'toString');`);
    assert.equal(run(), false);
    assert.match((await refusal('constructor();')).reason, /not evaluated/);
  });

  it('builds a long array and a long string within one call', async () => {
    const { run } = await interpreterFor(
      '$s = ""; for ($i = 0; $i < 10000; $i++) { $a["k"][$i] = $i; $s .= "x"; } return count($a["k"]) + strlen($s);',
    );
    assert.equal(run(), 20000n);
  });

  it('lets the next call run after one has run out, until the total is spent', async () => {
    const { interpreter, run } = await interpreterFor('while (true);', {
      stepsPerCall: 1000,
      totalSteps: 2500,
    });
    const factorial = () => interpreter.callStatic('App\\Typed', 'factorial', [3n]);
    assert.throws(run, /too many steps/);
    assert.equal(factorial(), 6n);
    assert.throws(run, /too many steps/);
    assert.throws(run, /used up/);
    assert.throws(factorial, /used up/);
  });

  it('does not charge a call for one that has its own budget', async () => {
    const { interpreter, run } = await interpreterFor('return \\Navigator::accept() + 1;', {
      stepsPerCall: 500,
    });
    const factorial = () =>
      interpreter.withOwnBudget(() => interpreter.callStatic('App\\Typed', 'factorial', [10n]));
    const accept = () => BigInt(Array.from({ length: 50 }, factorial).length);
    interpreter.defineClass({ name: 'Navigator', staticMethods: new Map([['accept', accept]]) });
    assert.equal(run(), 51n);
  });
});
