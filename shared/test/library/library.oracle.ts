import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { nativeConstants, nativeFunctions } from '../../src/runtime/library';
import { recorded, runPhp } from '../support/oracle';
import { topics } from './cases';
import { assertSameAsPhp, evaluator } from './evaluate';

/** For each topic. JMS_LENS_CASES and JMS_LENS_SEED make for a longer or a different run. */
const GENERATED = Number(process.env.JMS_LENS_CASES ?? 800);
const SEED = Number(process.env.JMS_LENS_SEED ?? 1);
const RECORDED = 120;

const SCRIPT = String.raw`
function show($value) {
  $entries = function ($items) {
    $parts = [];
    foreach ($items as $key => $item) $parts[] = show($key) . ':' . show($item);
    return implode(',', $parts);
  };
  return match (true) {
    is_string($value) => "'" . preg_replace_callback('/[^ -~]/', fn ($m) => '\x' . bin2hex($m[0]), $value) . "'",
    is_array($value) => '[' . (array_is_list($value) ? implode(',', array_map('show', $value)) : $entries($value)) . ']',
    is_float($value) => var_export($value, true),
    !is_object($value) => json_encode($value),
    $value instanceof DateTimeInterface => $value::class . $value->format('(Y-m-d H:i:s.u P e)'),
    $value instanceof DateInterval => $value::class . $value->format('(%R %y %m %d %h %i %s %f %a)'),
    default => $value::class . '{' . $entries($value) . '}',
  };
}
return array_map(function ($code) {
  $warnings = [];
  set_error_handler(function ($level, $message) use (&$warnings) { $warnings[$message] = $message; });
  json_decode('0');
  try {
    return implode(' ! ', [show(eval("use Doctrine\\Common\\Collections\\ArrayCollection; return $code;")), ...$warnings]);
  } catch (Throwable $e) {
    return $e::class . ': ' . show($e->getMessage());
  } finally {
    restore_error_handler();
  }
}, $input);`;

function onPhp(codes: readonly string[]): [string, string][] {
  return runPhp(SCRIPT, codes).map((result, index) => [codes[index], result]);
}

describe('the built-in library, against PHP', () => {
  let evaluate;
  before(async () => (evaluate = await evaluator()));

  for (const [name, { written, generated }] of Object.entries(topics)) {
    it(`has current recordings for ${name}`, () => {
      recorded(join(__dirname, `recorded/${name}.recorded.json`), () => ({
        written: Object.fromEntries(onPhp(written)),
        generated: Object.fromEntries(onPhp(fc.sample(generated, { seed: 0, numRuns: RECORDED }))),
      }));
    });

    it(`agrees on ${name}`, () => {
      assertSameAsPhp(
        evaluate,
        onPhp(written),
        onPhp(fc.sample(generated, { seed: SEED, numRuns: GENERATED })),
      );
    });
  }

  it('has the values of constants', () => {
    assertSameAsPhp(evaluate, onPhp([...nativeConstants.keys()]), []);
  });

  it('names parameters as PHP does, for named arguments', () => {
    const names = runPhp(
      'return array_map(fn ($name) => array_column((new ReflectionFunction($name))->getParameters(), "name"), $input);',
      [...nativeFunctions.keys()],
    );
    const ours = [...nativeFunctions].map(([name, { parameters }]) => `${name}(${parameters})`);
    assert.deepEqual(
      ours,
      [...nativeFunctions.keys()].map((name, index) => `${name}(${names[index]})`),
    );
  });
});
