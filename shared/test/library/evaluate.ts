import assert from 'node:assert/strict';
import { fileStatements } from '../../src/php/code/parse-code';
import { scanPhpFile } from '../../src/php/scan/scan-file';
import { toBinary } from '../../src/runtime/bytes';
import { NotEvaluated, PhpThrow } from '../../src/runtime/errors';
import { Interpreter } from '../../src/runtime/evaluator/interpreter';
import { exportFloat } from '../../src/runtime/floats';
import { PhpArray, PhpObject, type PhpValue } from '../../src/runtime/value';
import { projectOf } from '../support/project';

export const NOT_EVALUATED = 'not evaluated';

/** The same notation as `show` in library.oracle.ts. */
function show(value: PhpValue, interpreter: Interpreter): string {
  const entries = (items) =>
    [...items].map(([key, item]) => `${show(key, interpreter)}:${show(item, interpreter)}`);
  if (typeof value === 'string') {
    return `'${toBinary(value).replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}'`;
  }
  if (value instanceof PhpArray) {
    return `[${value.isList() ? value.values().map((item) => show(item, interpreter)) : entries(value)}]`;
  }
  if (!(value instanceof PhpObject)) return typeof value === 'number' ? exportFloat(value) : String(value);
  const format = (pattern: string) =>
    `${value.className}(${interpreter.callMethod(value, 'format', [pattern])})`;
  if (interpreter.isInstance(value, 'DateTimeInterface')) return format('Y-m-d H:i:s.u P e');
  if (value.className === 'DateInterval') return format('%R %y %m %d %h %i %s %f %a');
  const isTraversable = interpreter.isInstance(value, 'Traversable');
  return `${value.className}{${entries(isTraversable ? interpreter.iterate(value) : value.properties)}}`;
}

/** Gives a function from a PHP expression to its value or exception, followed by its warnings. */
export async function evaluator() {
  const { project } = await projectOf({});
  return (code: string): string => {
    const source = scanPhpFile(
      '/project/case.php',
      `<?php use Doctrine\\Common\\Collections\\ArrayCollection; return ${code};`,
    );
    const statement = fileStatements(source).at(-1);
    assert.ok(statement?.kind === 'return' && statement.value, `not an expression: ${code}`);
    const interpreter = new Interpreter(project.classes);
    const withWarnings = (text: string) =>
      [text, ...new Set(interpreter.warnings.map(({ message }) => message))].join(' ! ');
    try {
      return withWarnings(show(interpreter.evaluate(statement.value, { source }), interpreter));
    } catch (error) {
      if (error instanceof NotEvaluated) return NOT_EVALUATED;
      if (error instanceof PhpThrow) return `${error.className}: ${show(error.message, interpreter)}`;
      throw new Error(`crash in ${code}`, { cause: error });
    }
  };
}

/** Every written case must equal PHP's result. A generated one may be left unevaluated, but most are not. */
export function assertSameAsPhp(evaluate, written: [string, string][], generated: [string, string][]) {
  const compare = ([code, php]) => ({ code, php, ours: evaluate(code) });
  const evaluated = generated.map(compare).filter(({ ours }) => ours !== NOT_EVALUATED);
  const differences = [...written.map(compare), ...evaluated].filter(({ php, ours }) => php !== ours);
  const report = differences
    .slice(0, 40)
    .map(({ code, php, ours }) => `${code}\n   PHP:  ${php}\n   ours: ${ours}`);
  assert.ok(differences.length === 0, `${differences.length} results differ:\n${report.join('\n')}`);
  assert.ok(
    evaluated.length >= generated.length * 0.75,
    `only ${evaluated.length} of ${generated.length} were evaluated`,
  );
}
