/** Whether a key is there, in a context that lets it pass. */
import type { Condition } from '../../metadata/model';
import type { Field, Shape } from '../../shape/model';
import { classesIn, optionsOf } from '../../shape/shapes';
import { onBoth, type Sides, type Verdict } from '../model';
import { secretsOfField } from '../secrets';
import { quoted } from '../wording';
import { normalExpression } from './code';
import { getterOf, hasUnknown } from './contents';
import { chainOf, type Key } from './keys';
import { optionPlaceOf } from './option-places';
import { verbOf, type Wires } from './wires';

function has({ value }: Field, kind: Shape['kind']): boolean {
  return optionsOf(value).some((option) => option.kind === kind);
}

function mayBeNull(key: Key): boolean {
  // Null beside an unknown is only a part of "anything".
  return chainOf(key).some((field) => field.nullable || (has(field, 'null') && !has(field, 'unknown')));
}

function isOptional(key: Key): boolean {
  return chainOf(key).some((field) => field.optional || (has(field, 'absent') && !has(field, 'unknown')));
}

function isSkippedWhenEmpty({ isXml }: Wires, { field }: Key): boolean {
  const { xml, skipWhenEmpty, value, inline } = field;
  const mayBeEmpty = optionsOf(value).some(
    ({ kind }) => kind !== 'scalar' && kind !== 'date' && kind !== 'values',
  );
  if (!mayBeEmpty || inline) return false;
  return isXml && xml.collection ? xml.collectionSkipWhenEmpty && !xml.collectionInline : skipWhenEmpty;
}

/** Code without a return type counts as nullable wherever it cannot be followed. */
function isNullAGuess(wires: Wires, { property, origin, value }: Field): boolean {
  const getter = getterOf(wires.after, property);
  // It is left to `__call()`, or to a parent that cannot be read.
  if (!getter && property?.getter !== undefined) return true;
  const isCode = getter ? !getter.summary.returnType : origin !== 'property';
  return isCode && (hasUnknown(value) || property?.typeOrigin === 'declared');
}

function compareNulls(wires: Wires, keys: Sides<Key>): Verdict[] {
  const { before, after } = onBoth(keys, mayBeNull);
  const kind = 'presence-changed';
  if (before === after || (wires.isReading && wires.isXml)) return [];
  if (wires.isReading)
    return [
      after
        ? { level: 'safe', kind, text: 'may now be null in a payload' }
        : { level: 'breaking', kind, text: 'is now refused when it is null in a payload' },
    ];
  if (before) return [{ level: 'safe', kind, text: 'can no longer be null' }];
  const level = isNullAGuess(wires, keys.after.field) ? 'unknown' : 'breaking';
  return [{ level, kind, text: 'may now be null or absent' }];
}

function compareAbsence(
  { before, after }: Sides<boolean>,
  when: string,
  location?: Verdict['location'],
): Verdict[] {
  if (before === after) return [];
  const text = `is ${after ? 'now' : 'no longer'} left out ${when}`;
  return [{ level: after ? 'breaking' : 'safe', kind: 'presence-changed', text, location }];
}

/** The `if` of a key or a class. */
export function compareExclusions(wires: Wires, conditions: Sides<readonly Condition[]>): Verdict[] {
  const { before, after } = onBoth(conditions, (side) =>
    side.map(({ source }) => normalExpression(source)).join(),
  );
  if (before === after) return [];
  const [was, is] = [conditions.before.at(-1), conditions.after.at(-1)];
  const kind = 'presence-changed';
  if (!is)
    return [{ level: 'exposed', kind, text: `is now also ${verbOf(wires)} if ${quoted(was?.source ?? '')}` }];
  const text = `is now left out if ${quoted(is.source)}${was ? `, instead of ${quoted(was.source)}` : ''}`;
  return [{ level: was ? 'unknown' : 'breaking', kind, text, location: is.location }];
}

function compareDepths(keys: Sides<Key>): Verdict[] {
  const { before, after } = onBoth(keys, ({ field }) => field.conditions?.maxDepth ?? Infinity);
  const { field } = keys.after;
  if (before === after || (classesIn(field.value).length === 0 && !hasUnknown(field.value))) return [];
  const text =
    after === Infinity ? 'is no longer cut off at a maximum depth' : `is now cut off at the depth ${after}`;
  const level = after < before ? 'breaking' : 'exposed';
  return [{ level, kind: 'depth-changed', text, location: optionPlaceOf(field, 'maxDepth') }];
}

export function comparePresence(wires: Wires, keys: Sides<Key>): Verdict[] {
  const { field } = keys.after;
  const conditions = onBoth(keys, (key) => chainOf(key).flatMap((each) => each.conditions?.excludeIf ?? []));
  const exclusions = compareExclusions(wires, conditions);
  if (wires.isReading) return [...compareNulls(wires, keys), ...exclusions];
  const skipped = onBoth(keys, (key) => isSkippedWhenEmpty(wires, key));
  return [
    ...compareNulls(wires, keys),
    ...compareAbsence(onBoth(keys, isOptional), 'in some cases'),
    ...compareAbsence(
      skipped,
      'when it is empty',
      optionPlaceOf(field, 'skipWhenEmpty', 'xmlListSkipWhenEmpty'),
    ),
    ...exclusions.map((verdict) =>
      verdict.level === 'breaking' ? verdict : { ...verdict, secrets: secretsOfField(wires.after, field) },
    ),
    ...compareDepths(keys),
  ];
}
