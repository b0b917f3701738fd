import fc from 'fast-check';
import { join } from 'node:path';
import { isJmsType, type TypeParameter } from '../../src/type-expression/jms-type';
import { readType } from '../../src/type-expression/read-type';

export const RECORDING = join(__dirname, 'read-type.recorded.json');

const names = ['int', 'array', 'App\\User', 'DateTime', 'e5', 'NULL', 'a_1', 'null', 'nullable'];
const literals = [
  "'Y-m-d'",
  "''",
  "'it''s'",
  '"a""b"',
  `"'"`,
  "'<,>'",
  '0',
  '017',
  '1.5',
  '2e3',
  '1E-2',
  '99999999999999999999',
];
const noise = [
  ...'<>[],,\'"|?\\-._:{ \t\n',
  ', ',
  '[]',
  '1.2.3',
  'é ',
  '\u00a0',
  '\ufeff ',
  '\u212a ',
  '\u017f ',
];

const { type } = fc.letrec((tie) => {
  const parameters = fc.array(tie('parameter'), { maxLength: 3 }).map((items) => items.join(', '));
  return {
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...names),
      fc.tuple(fc.constantFrom(...names), parameters).map(([name, inner]) => `${name}<${inner}>`),
    ),
    parameter: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...literals),
      tie('type'),
      parameters.map((inner) => `[${inner}]`),
    ),
  };
});

const damaged = fc
  .tuple(type, fc.nat(60), fc.nat(2), fc.constantFrom('', ...noise))
  .map(([text, position, removed, inserted]) => {
    const at = position % (text.length + 1);
    return text.slice(0, at) + inserted + text.slice(at + removed);
  });

const soup = fc
  .array(fc.constantFrom(...names, ...literals, ...noise), { maxLength: 7 })
  .map((all) => all.join(''));

/** Valid types, types with one slip, and random pieces. */
export const typeText = fc.oneof(type, damaged, damaged, soup);

export function generatedTypes(count: number): string[] {
  return [...new Set(fc.sample(typeText, { seed: 2, numRuns: count }))];
}

function plain(parameter: TypeParameter): unknown {
  if (isJmsType(parameter)) return { name: parameter.name, params: parameter.params.map(plain) };
  if (Array.isArray(parameter)) return parameter.map(plain);
  if (typeof parameter === 'bigint') return { int: String(parameter) };
  if (typeof parameter !== 'number') return parameter;
  return { float: Buffer.from(new Float64Array([parameter]).buffer).toString('hex') };
}

/** Our reading, as one line in the form in which the oracle suite writes PHP's. */
export function ourReading(text: string): string {
  const { type, error } = readType(text);
  return error ? `${error.exception}: ${error.message}` : JSON.stringify(plain(type));
}
