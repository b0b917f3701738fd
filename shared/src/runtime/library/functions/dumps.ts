import { INT_MIN } from '../../../text/integers';
import { byteLength } from '../../bytes';
import { isScalarOrNull, scalarToString, type PhpScalar } from '../../coercion';
import { NotEvaluated } from '../../errors';
import { exportFloat, floatToString } from '../../floats';
import type { Host } from '../../native';
import { PhpArray, type PhpKey, type PhpValue } from '../../value';
import { define, textCost, type FunctionEntry } from '../define';
import { checkNesting } from '../entries';
import * as p from '../parameters';

/** A way to write scalars and arrays as text. `depth` is the number of arrays around the value. */
interface Style {
  scalar(value: PhpScalar): string;
  array(entries: readonly (readonly [PhpKey, string])[], depth: number): string;
}

function dump(value: PhpValue, style: Style, host: Host, depth = 0): string {
  checkNesting(depth);
  if (!isScalarOrNull(value) && !(value instanceof PhpArray))
    throw new NotEvaluated(`dumping ${value.className} is not supported`);
  const text =
    value instanceof PhpArray
      ? style.array(
          [...value].map(([key, item]) => [key, dump(item, style, host, depth + 1)]),
          depth,
        )
      : style.scalar(value);
  host.spend(1 + textCost(text.length));
  return text;
}

const exported: Style = {
  scalar(value) {
    if (typeof value === 'string')
      return `'${value.replace(/['\\]/g, '\\$&').replaceAll('\0', `' . "\\0" . '`)}'`;
    if (value === INT_MIN) return `${INT_MIN + 1n}-1`;
    return typeof value === 'number' ? exportFloat(value) : String(value ?? 'NULL');
  },
  array(entries, depth) {
    const indent = '  '.repeat(depth);
    const lines = entries.map(([key, text]) => `${indent}  ${exported.scalar(key)} => ${text},\n`);
    return `${depth > 0 ? '\n' : ''}${indent}array (\n${lines.join('')}${indent})`;
  },
};

const printed: Style = {
  scalar: scalarToString,
  array(entries, depth) {
    const indent = ' '.repeat(8 * depth);
    const lines = entries.map(([key, text]) => `${indent}    [${key}] => ${text}\n`);
    return `Array\n${indent}(\n${lines.join('')}${indent})\n`;
  },
};

const serialized: Style = {
  scalar(value) {
    if (typeof value === 'string') return `s:${byteLength(value)}:"${value}";`;
    if (typeof value === 'number') return `d:${floatToString(value, -1)};`;
    if (value === null) return 'N;';
    return typeof value === 'boolean' ? `b:${Number(value)};` : `i:${value};`;
  },
  array: (entries) =>
    `a:${entries.length}:{${entries.map(([key, text]) => serialized.scalar(key) + text).join('')}}`,
};

const signature = { value: p.mixed, return: p.optional(p.bool, false) };

/** What they would echo is not part of a preview. */
export const dumpFunctions: readonly FunctionEntry[] = [
  define('var_export', signature, (args, { host }) =>
    args.return ? dump(args.value, exported, host) : null,
  ),
  define('print_r', signature, (args, { host }) => !args.return || dump(args.value, printed, host)),
  define('serialize', { value: p.mixed }, ({ value }, { host }) => dump(value, serialized, host)),
];
