/** Generators of PHP source text. */
import fc from 'fast-check';

export type Code = fc.Arbitrary<string>;

/** Expressions to run on both engines. */
export interface Topic {
  written: string[];
  generated: Code;
}

/** One expression a line. */
export function lines(text: TemplateStringsArray): string[] {
  return text.raw[0]
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** One of the choices, which a bar with a space on each side separates. */
export function oneOf(choices: TemplateStringsArray): Code {
  return fc.constantFrom(...choices.raw[0].trim().split(/\s+\|\s+/));
}

/** A template whose holes are generated. */
export function code(text: TemplateStringsArray, ...holes: Code[]): Code {
  return fc.tuple(...holes).map((values) => String.raw(text, ...values));
}

export function joined(part: Code, maxLength: number, separator = '', minLength = 0): Code {
  return fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => parts.join(separator));
}

export const between = (min: number, max: number): Code => fc.noBias(fc.integer({ min, max })).map(String);
export const either = (...choices: Code[]): Code => fc.noBias(fc.oneof(...choices));
export const maybe = (part: Code): Code => either(fc.constant(''), part);
export const quoted = (part: Code): Code => part.map((text) => `'${text.replace(/['\\]/g, '\\$&')}'`);

export const small = between(-7, 9);
export const bool = oneOf`true | false`;
export const int = either(
  small,
  between(-100000, 100000),
  oneOf`PHP_INT_MAX | PHP_INT_MIN | 9007199254740993`,
);
export const decimal = code`${between(-9999, 9999)}.${oneOf`0 | 5 | 25 | 005 | 045 | 125 | 955 | 4999 | 123456789`}`;
export const float = either(
  decimal,
  code`${decimal}e${between(-25, 25)}`,
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential()),
  oneOf`0.0 | -0.0 | 0.5 | 1.5 | 2.5 | 1e14 | 1e15 | 1e17 | 0.0001 | 0.00001 | 1e100`,
);
export const numericText = code`"${joined(oneOf`0 | 1 | 12 | . | e | - | + | \x20 | \n | x | 9223372036854775807 | 9223372036854775808`, 4)}"`;
export const text = code`"${joined(oneOf`a | b | A | ab | é | É | ß | 😀 | \x20 | \x20 | , | - | 1 | 07 | \n | / | .`, 7)}"`;
export const bytes = code`"${joined(oneOf`a | B | é | \xc3 | \xa9 | \xff | \xe2\x82 | \x00 | \x20 | \\ | ' | \" | % | + | & | < | > | = | ~`, 6)}"`;
export const short = code`"${joined(oneOf`a | b | A | é | \x20 | ,`, 2)}"`;
export const scalar = either(small, int, float, numericText, short, bool, oneOf`null`);

export function arrayOf(item: Code): Code {
  const key = oneOf`0 | 1 | 5 | 'a' | 'b' | 'B' | '2'`;
  return either(code`[${joined(item, 5, ', ')}]`, code`[${joined(code`${key} => ${item}`, 4, ', ')}]`);
}
