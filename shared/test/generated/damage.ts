/** Turns a valid payload into one that a careless client might send. */
import { parseTree, type Node } from 'jsonc-parser';
import type { Random } from './random';

const JSON_VALUES = [
  'null',
  'true',
  '0',
  '-1.5',
  '1e300',
  '99999999999999999999',
  '""',
  '"12"',
  '"1.0"',
  '"text"',
  '"2024-02-30T10:00:00+00:00"',
  '"PT1.5S"',
  '[]',
  '{}',
  '[1]',
  '[null]',
  '{"a": "b"}',
];
const XML_TEXTS = [
  '',
  ' ',
  '0',
  ' 12 ',
  '1e2',
  'TRUE',
  'yes',
  'text',
  '<b>1</b>2',
  '<entry>1</entry>',
  '<item key="k">1</item>',
  'a &amp; b',
  '<!-- c -->3',
];
const NIL = ' xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"';

function descendants(node: Node): Node[] {
  return [node, ...(node.children ?? []).flatMap(descendants)];
}

function damageJson(random: Random, json: string): string {
  const root = parseTree(json);
  if (!root) return json;
  const node = random.pick(descendants(root).filter(({ type }) => type !== 'property'));
  const isKey = node.parent?.type === 'property' && node.parent.children?.[0] === node;
  const replacement = isKey ? random.pick(['"unknown"', '"title"', '"id"']) : random.pick(JSON_VALUES);
  return json.slice(0, node.offset) + replacement + json.slice(node.offset + node.length);
}

function replaceOne(
  random: Random,
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const match = random.pick(matches);
  return text.slice(0, match.index) + replace(match) + text.slice(match.index + match[0].length);
}

function damageXml(random: Random, xml: string): string {
  const leaf = /<([\w:-]+)([^<>/]*)>(?:<!\[CDATA\[.*?\]\]>|[^<]*)<\/\1>/g;
  const [pattern, replace] = random.pick<[RegExp, (match: RegExpExecArray) => string]>([
    [leaf, ([, name, attributes]) => `<${name}${attributes}>${random.pick(XML_TEXTS)}</${name}>`],
    [leaf, ([, name, attributes]) => `<${name}${attributes}>${random.pick(XML_TEXTS)}</${name}>`],
    [leaf, ([whole]) => random.pick(['', whole + whole, `${whole}<unknown/>`])],
    [
      /(?<!\?xml[^>]*) (?!xmlns)([\w:-]+)="[^"]*"/g,
      ([, name]) => random.pick(['', ` ${name}=""`, ` ${name}="1"`]),
    ],
    [/ xmlns(:[\w-]+)?="[^"]*"/g, () => ''],
    [/<[\w:-]+(?=[ />])/g, ([start]) => start + random.pick([NIL, ' xmlns="urn:one"', ' extra="1"'])],
  ]);
  return replaceOne(random, xml, pattern, replace);
}

export function damage(random: Random, payload: string, format: string | undefined): string {
  if (random.chance(6)) return [...payload].slice(0, random.below(payload.length)).join('');
  return format === 'xml' ? damageXml(random, payload) : damageJson(random, payload);
}
