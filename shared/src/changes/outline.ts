/** A class or a response as text with a line for each key, so that two revisions can stand side by side. */
import { found } from '../php/class-info';
import { classShape } from '../shape/class-shape';
import type { Position } from '../shape/exclusion';
import type { Shape } from '../shape/model';
import { optionsOf, partsOf } from '../shape/shapes';
import { exactShape } from '../shape/type-shape';
import { variantsOf } from '../shape/variants';
import type { Wire } from '../shape/wire';
import { contextsOf } from './compare/contexts';
import { chainOf, gateOf, type Key, keysOf } from './compare/keys';
import { xmlFormOf } from './compare/xml';
import { below, passes, responsePairs, startOf } from './endpoints/reach';
import { type Comparison, onBoth, SIDES, type Sides, wireOf } from './model';
import { namesOf } from './scope/renames';
import { described, quoted, quotedClass, valueText } from './wording';

const MAX_LINES = 5000;

function keyLine(key: Key): string {
  const { field } = key;
  const chain = chainOf(key);
  const { value } = field;
  const absences = [
    chain.some(({ nullable }) => nullable) && 'may be null',
    chain.some(({ optional }) => optional) && 'may be absent',
    field.skipWhenEmpty && 'absent when empty',
    ...chain.map(
      ({ conditions }) => conditions?.excludeIf && `absent if ${quoted(conditions.excludeIf.source)}`,
    ),
  ];
  const content = value.kind === 'values' ? value.values.map(valueText).join(' or ') : described(value);
  const name = field.section === undefined ? field.key : `${field.section}.${field.key}`;
  return `${quoted(name)}: ${[content, ...absences].filter(Boolean).join(', ')}`;
}

function conditionLines(key: Key): string[] {
  const { groups, versions } = contextsOf([key]);
  const [form, maxDepth] = [xmlFormOf(key), key.field.conditions?.maxDepth];
  return [
    key.field.conditions?.groups?.length ? `groups: ${groups.map(quoted).sort().join(', ')}` : [],
    versions.map((range) => `versions: ${range}`),
    maxDepth === undefined ? [] : `maximum depth: ${maxDepth}`,
    form === 'an element' ? [] : `XML: ${form}`,
  ].flat();
}

function classOutline(wire: Wire, className: string): string[] {
  const info = found(wire.project.classes.find(className));
  const shape = exactShape(wire, className);
  if (!info || shape.kind !== 'object') return [className, '', described(shape)];
  const { fault, xmlRoot, excludeIf, unknowns } = classShape(wire, info);
  const readable = new Set(keysOf({ ...wire, direction: 'deserialize' }, shape).map(({ id }) => id));
  const isReadOnly = ({ id, field }: Key): boolean => field.origin === 'property' && !readable.has(id);
  return [
    className,
    ...(fault ? [`JMS throws: ${quoted(fault.message)}`] : []),
    ...(xmlRoot.name === undefined ? [] : [`XML root: ${quoted(xmlRoot.name)}`]),
    ...(excludeIf ? [`absent if ${quoted(excludeIf.source)}`] : []),
    '',
    ...keysOf(wire, shape).flatMap((key) => [
      keyLine(key),
      ...[...conditionLines(key), ...(isReadOnly(key) ? ['read-only'] : [])].map((line) => `    ${line}`),
    ]),
    ...new Set(unknowns.map(({ reason }) => `further keys are unknown: ${reason}`)),
  ];
}

/** Adds the keys that a context lets pass, at any depth. `open` has the classes that are being written. */
function addContent(
  lines: string[],
  wire: Wire,
  shape: Shape,
  position: Position,
  indent: string,
  open: readonly string[],
): void {
  if (lines.length > MAX_LINES) return;
  if (shape.kind === 'class') {
    const variants = optionsOf(variantsOf(wire, shape.className));
    for (const variant of variants) {
      const isNamed = variants.length > 1 && variant.kind === 'object';
      if (isNamed) lines.push(`${indent}as ${quotedClass(variant.className)}:`);
      addContent(lines, wire, variant, position, isNamed ? `${indent}    ` : indent, open);
    }
  } else if (shape.kind === 'record' || (shape.kind === 'object' && !open.includes(shape.className))) {
    for (const key of keysOf(wire, shape).filter((each) => passes(gateOf(each), position))) {
      const { name, conditions, value } = key.field;
      const inside = below(position, { name, maxDepth: conditions?.maxDepth });
      lines.push(indent + keyLine(key));
      if (inside)
        addContent(
          lines,
          wire,
          value,
          inside,
          `${indent}    `,
          shape.kind === 'object' ? [...open, shape.className] : open,
        );
    }
  } else for (const part of partsOf(shape)) addContent(lines, wire, part, position, indent, open);
}

function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Empty on a side that lacks the class. */
export function classOutlines(comparison: Comparison, className: string): Sides<string> {
  const names = namesOf(comparison, className);
  return onBoth(SIDES, (side) => {
    const name = names[side];
    return name === undefined ? '' : textOf(classOutline(wireOf(comparison[side], comparison.plugins), name));
  });
}

export function endpointOutlines(comparison: Comparison, route: string): Sides<string> {
  const pair = responsePairs(comparison).find(({ before, after }) => (after ?? before)?.route === route);
  return onBoth(SIDES, (side) => {
    const response = pair?.[side];
    if (!response) return '';
    const { title, shape, widestContext, isContextKnown } = response;
    const position = startOf(widestContext);
    const groups = position.groups?.names.map(quoted).join(', ') ?? 'none, so that all keys pass';
    const lines = [
      title,
      `groups: ${isContextKnown ? groups : 'not known in full'}`,
      ...(widestContext.version === undefined ? [] : [`version: ${quoted(widestContext.version)}`]),
      `null is ${widestContext.serializeNull ? 'sent' : 'left out'}`,
      '',
      described(shape),
    ];
    addContent(lines, wireOf(comparison[side], comparison.plugins), shape, position, '    ', []);
    return textOf(lines.length > MAX_LINES ? [...lines, '…'] : lines);
  });
}
