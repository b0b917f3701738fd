/** Words by the prefix that PHP recognises. Any other word ranks below them all. */
const RANKS: readonly (readonly [RegExp, number])[] = [
  [/^dev/, 0],
  [/^a/, 1],
  [/^b/, 2],
  [/^(?:RC|rc)/, 3],
  [/^[\d#]/, 4],
  [/^p/, 5],
];
const NUMBER = /^\d/;

const OPERATORS = new Map<string, readonly number[]>([
  ['<', [-1]],
  ['lt', [-1]],
  ['<=', [-1, 0]],
  ['le', [-1, 0]],
  ['>', [1]],
  ['gt', [1]],
  ['>=', [0, 1]],
  ['ge', [0, 1]],
  ['==', [0]],
  ['eq', [0]],
  ['!=', [-1, 1]],
  ['<>', [-1, 1]],
  ['ne', [-1, 1]],
]);

function rank(part: string): number {
  return RANKS.find(([pattern]) => pattern.test(part))?.[1] ?? -1;
}

function partsOf(version: string): string[] {
  return version
    .replace(/(?<=.)[^a-zA-Z\d]/gs, '.')
    .replace(/(?<=\d)(?=[a-zA-Z])|(?<=[^\d.])(?=\d)/g, '.')
    .split(/\.+/);
}

/** `version_compare` with two arguments: -1, 0 or 1. */
export function versionCompare(left: string, right: string): number {
  if (left === '' || right === '') return Math.sign(left.length - right.length);
  const [lefts, rights] = [partsOf(left), partsOf(right)];
  for (let index = 0; ; index++) {
    const [a, b] = [lefts[index], rights[index]];
    if (a === undefined || b === undefined || (index > 0 && (a === '' || b === ''))) {
      return a !== undefined ? surplusOrder(a) : b !== undefined ? 0 - surplusOrder(b) : 0;
    }
    const order = NUMBER.test(a) && NUMBER.test(b) ? Number(a) - Number(b) : rank(a) - rank(b);
    if (order !== 0) return Math.sign(order);
  }
}

/** A further number or patch level makes a version later, and any other word, such as `beta`, earlier. */
function surplusOrder(part: string): number {
  return rank(part) >= rank('0') ? 1 : -1;
}

/** `version_compare` with an operator; undefined when PHP does not know the operator. */
export function versionSatisfies(left: string, operator: string, right: string): boolean | undefined {
  return OPERATORS.get(operator)?.includes(versionCompare(left, right));
}
