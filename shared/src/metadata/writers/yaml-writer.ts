import { yamlScalar } from '../../text/escape';
import { keyTrees, type KeyNode } from '../catalogue/key-tree';
import type { Target } from '../catalogue/option';
import {
  indented,
  isList,
  isMap,
  type PlainMapping,
  type PlainMember,
  type PlainValue,
  type Settings,
} from './plain-mapping';

function keyText(key: string): string {
  return /^(0|[1-9]\d{0,17})$/.test(key) ? key : yamlScalar(key);
}

function section(key: string, lines: readonly string[], unit: string): string[] {
  return lines.length > 0 ? [`${keyText(key)}:`, ...indented(lines, unit)] : [];
}

function valueLines(key: string, value: PlainValue, unit: string): string[] {
  if (isList(value)) return [`${key}: [${value.map((item) => yamlScalar(item, true)).join(', ')}]`];
  if (isMap(value))
    return section(
      key,
      [...value].map(([name, item]) => `${keyText(name)}: ${yamlScalar(item)}`),
      unit,
    );
  return [`${key}: ${typeof value === 'string' ? yamlScalar(value) : value}`];
}

function linesBelow(node: KeyNode, settings: Settings, unit: string): string[] {
  return [...node.children].flatMap(([key, child]) => {
    const nested = section(key, linesBelow(child, settings, unit), unit);
    const value = child.option && settings.get(child.option.id);
    return nested.length > 0 || value === undefined ? nested : valueLines(key, value, unit);
  });
}

/** The options as YAML lines, nested by `unit`. */
export function yamlOptionLines(settings: Settings, target: Target, unit: string): string[] {
  return linesBelow(keyTrees.yaml[target], settings, unit);
}

function commentLines(comments: readonly string[]): string[] {
  return comments.map((comment) => `# ${comment}`.trimEnd());
}

function memberLines({ kind, name, settings, comments }: PlainMember, unit: string): string[] {
  const lines = section(name, yamlOptionLines(settings, kind === 'property' ? kind : 'virtual', unit), unit);
  return [...commentLines(comments), ...(lines.length > 0 ? lines : [`${keyText(name)}: ~`])];
}

export function yamlFileLines(
  { className, settings, members, comments }: PlainMapping,
  unit: string,
): string[] {
  const linesOf = (areVirtual: boolean): string[] =>
    members
      .filter(({ kind }) => (kind !== 'property') === areVirtual)
      .flatMap((member) => memberLines(member, unit));
  const body = [
    ...yamlOptionLines(settings, 'class', unit),
    ...section('virtual_properties', linesOf(true), unit),
    ...section('properties', linesOf(false), unit),
  ];
  // JMS does not find a class whose entry is null.
  return [
    ...commentLines(comments),
    ...section(className, body.length > 0 ? body : ['exclusion_policy: NONE'], unit),
  ];
}
