/** What a key holds on both sides, where the property tells more than its shape. */
import { taggedTypes } from '../../metadata/inference/doc-type';
import type { PropertyMetadata } from '../../metadata/model';
import { found, type Member } from '../../php/class-info';
import type { MethodSummary } from '../../php/summary';
import { documentedTypes } from '../../shape/declared-types';
import { isArrayType } from '../../shape/holdings';
import type { Field, Shape } from '../../shape/model';
import { optionsOf, partsOf, union } from '../../shape/shapes';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { printType } from '../../type-expression/printer';
import { onBoth, SIDES, type Sides, type Verdict } from '../model';
import { described, quoted } from '../wording';
import { codeDifference, methodPlace, onlyReturns } from './code';
import { compareValues } from './values';
import type { Wires } from './wires';

export function hasUnknown(shape: Shape): boolean {
  return shape.kind === 'unknown' || partsOf(shape).some(hasUnknown);
}

export function getterOf(
  { project }: Wire,
  property: PropertyMetadata | undefined,
): Member<MethodSummary> | undefined {
  const info = property?.getter === undefined ? undefined : found(project.classes.find(property.className));
  return info && found(info.findMethod(property?.getter ?? ''));
}

/** The getter, unless it gives the property as it is. */
function codeOf(wire: Wire, { property, name }: Field): ReturnType<typeof methodPlace>[] {
  const getter = wire.direction === 'serialize' ? getterOf(wire, property) : undefined;
  const place = getter && methodPlace(getter);
  return place && !onlyReturns(wire.project, place, name) ? [place] : [];
}

/** Null and absence are a matter of the key. So is a getter that does nothing. */
function contentOf(wire: Wire, field: Field): Shape {
  const getter = getterOf(wire, field.property);
  const idle = getter && codeOf(wire, field).length === 0 ? methodPlace(getter) : undefined;
  const withoutIdle = (shape: Shape): Shape => {
    if (shape.kind === 'unknown')
      return {
        ...shape,
        code: shape.code.filter(({ path, start }) => path !== idle?.path || start !== idle.start),
      };
    if (shape.kind === 'union') return union(shape.options.map(withoutIdle));
    return 'item' in shape ? { ...shape, item: withoutIdle(shape.item) } : shape;
  };
  const content = union(optionsOf(field.value).filter(({ kind }) => kind !== 'null' && kind !== 'absent'));
  return idle ? withoutIdle(content) : content;
}

/** The shape by the word of its docblock, where JMS does not read that and knows no better. */
function documentedContent(wire: Wire, field: Field): Shape {
  const { property } = field;
  const member =
    getterOf(wire, property) ?? (property?.source.kind === 'property' ? property.source.property : undefined);
  const isUntyped = !property?.type || (isArrayType(property.type.name) && property.type.params.length === 0);
  const docblock = isUntyped && hasUnknown(field.value) ? member?.summary.docblock?.text : undefined;
  const [tag] = ['var', 'return'].flatMap((name) => taggedTypes(docblock ?? '', name));
  const types = member && tag ? documentedTypes(tag.type, member.source, member.owner) : [];
  const shapes = types.filter(({ name }) => name !== 'null').map((type) => typeShape(wire, type));
  return shapes.length > 0 ? union(shapes) : contentOf(wire, field);
}

/** The parameters of a type may mean anything to a handler that cannot be read. */
function compareWrittenTypes({ nameNow }: Wires, { before, after }: Sides<Field>): Verdict[] {
  const [was, is] = [before.property?.type, after.property?.type];
  if (!was || !is || !hasUnknown(before.value) || !hasUnknown(after.value)) return [];
  if (printType(was).replace(/\w+(?:\\\w+)+/g, nameNow) === printType(is)) return [];
  const text = `had the type ${quoted(printType(was))} and now has ${quoted(printType(is))}, whose effect is not known`;
  return [{ level: 'unknown', kind: 'type-changed', text }];
}

export function compareContents(wires: Wires, fields: Sides<Field>): Verdict[] {
  const sides = <Result>(ask: (wire: Wire, field: Field) => Result): Sides<Result> =>
    onBoth(SIDES, (side) => ask(wires[side], fields[side]));
  const contents = sides(contentOf);
  const verdicts = compareValues(wires, contents);
  if (verdicts.length === 0) return compareWrittenTypes(wires, fields);
  const { before, after } = fields;
  const isOnlyDeclared =
    contents.before.kind === 'unknown' &&
    contents.before.code.length === 0 &&
    !before.property?.type &&
    after.property?.typeOrigin === 'php-type';
  const isUncertain = verdicts.every(
    ({ level, kind }) => level === 'unknown' && (isOnlyDeclared || kind === 'type-changed'),
  );
  if (!isUncertain || codeDifference(wires, sides(codeOf))) return verdicts;
  // Types are often added to old code, and then say what it has always held.
  const documented = sides(documentedContent);
  const objections = compareValues(wires, documented);
  if (objections.length === 0) return [];
  if (!isOnlyDeclared || objections.some(({ level }) => level === 'breaking')) return verdicts;
  return [
    { level: 'safe', kind: 'type-changed', text: `had no type, and is now ${described(contents.after)}` },
  ];
}
