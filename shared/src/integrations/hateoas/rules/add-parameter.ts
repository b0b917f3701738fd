import { type ClassInfo, found } from '../../../php/class-info';
import type { Fix } from '../../../rules/diagnostic';
import { editFix } from '../../../rules/fixes/replace';
import type { CheckedFile } from '../../../rules/rule';
import type { TextEdit } from '../../../text/edit';
import { indentationAt, lineAt, lineEnding } from '../../../text/lines';
import { entriesOf } from '../../../text/value-node';
import type { RouteUse } from './route-uses';

type Pair = readonly [name: string, value: string];

/** `expr(object.getId())` for `id`, where the class has such a getter or a public property. */
function valueFor(info: ClassInfo | undefined, name: string): string | undefined {
  const getter = info && found(info.findMethod(`get${name.replaceAll('_', '')}`));
  if (getter?.summary.visibility === 'public' && getter.summary.parameters.length === 0)
    return `expr(object.${getter.name}())`;
  return info && found(info.findProperty(name))?.summary.visibility === 'public'
    ? `expr(object.${name})`
    : undefined;
}

function insertion(at: number, newText: string): TextEdit {
  return { start: at, end: at, newText };
}

function inPhp(text: string, { link, name, relation }: RouteUse, pairs: readonly Pair[]): TextEdit {
  const isDocblock = text.charAt(relation.whole.start) === '@';
  const items = pairs
    .map(([key, value]) => (isDocblock ? `"${key}" = "${value}"` : `'${key}' => '${value}'`))
    .join(', ');
  const last = entriesOf(link.parameters).at(-1);
  if (last) return insertion(last.value.end, `, ${items}`);
  if (link.parameters) return insertion(link.parameters.end - 1, items);
  return insertion(name.end, isDocblock ? `, parameters = {${items}}` : `, parameters: [${items}]`);
}

function inYaml(text: string, { link, name }: RouteUse, pairs: readonly Pair[]): TextEdit {
  const { parameters, whole } = link;
  const last = entriesOf(parameters).at(-1);
  const flow = pairs.map(([key, value]) => `${key}: '${value}'`).join(', ');
  const below = (offset: number, lines: readonly string[]): TextEdit =>
    insertion(
      lineAt(text, offset).end,
      lines.map((line) => lineEnding(text) + indentationAt(text, offset) + line).join(''),
    );
  if (!parameters)
    return text.charAt(whole.start) === '{'
      ? insertion(name.end, `, parameters: { ${flow} }`)
      : below(name.end, [`parameters: { ${flow} }`]);
  if (!last) return { start: parameters.start, end: parameters.end, newText: `{ ${flow} }` };
  if (text.charAt(parameters.start) === '{') return insertion(last.value.end, `, ${flow}`);
  return below(
    last.value.end,
    pairs.map(([key, value]) => `${key}: ${value}`),
  );
}

function inXml(text: string, { link: { whole } }: RouteUse, pairs: readonly Pair[]): TextEdit {
  const element = text.slice(whole.start, whole.end);
  const prefix = /^<(.*?)href/.exec(element)?.[1] ?? '';
  const newLine = lineEnding(text) + indentationAt(text, whole.start);
  const children = pairs
    .map(([key, value]) => `${newLine}    <${prefix}parameter name="${key}" value="${value}"/>`)
    .join('');
  const isEmpty = element.endsWith('/>');
  const start = whole.start + element.slice(0, element.lastIndexOf(isEmpty ? '/>' : '</')).trimEnd().length;
  return { start, end: whole.end, newText: `${isEmpty ? '>' : ''}${children}${newLine}</${prefix}href>` };
}

/** Only what is spelled out in place can be added to: not a constant, a YAML alias or a block scalar. */
function isEditable({ path, text }: CheckedFile, { link, name }: RouteUse): boolean {
  if (path.endsWith('.xml')) return true;
  const { parameters, whole } = link;
  const anchor = entriesOf(parameters).at(-1)?.value ?? parameters ?? name;
  if (
    anchor.start < whole.start ||
    anchor.end > whole.end ||
    text.slice(anchor.start, anchor.end).includes('\n')
  )
    return false;
  if (!parameters) return !/parameters/.test(text.slice(whole.start, whole.end));
  return !path.endsWith('.php') || /^(?:[[{]|array\()/.test(text.slice(parameters.start, parameters.end));
}

/** Offered where the class has a member for each of the names. */
export function addParameters(file: CheckedFile, use: RouteUse, names: readonly string[]): Fix[] {
  const pairs = names.flatMap((name): Pair[] => {
    const value = valueFor(use.class, name);
    return value === undefined ? [] : [[name, value]];
  });
  if (pairs.length < names.length || !isEditable(file, use)) return [];
  const spell = file.path.endsWith('.php') ? inPhp : file.path.endsWith('.xml') ? inXml : inYaml;
  return [editFix(`Add ${names.join(', ')}`, file.path, [spell(file.text, use, pairs)])];
}
