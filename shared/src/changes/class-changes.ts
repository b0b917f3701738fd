/** What has changed of one class, in all the directions and formats that count for it. */
import { derivedByName } from '../incremental/derived-by-name';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import type { Direction } from '../setup/settings';
import { classShape } from '../shape/class-shape';
import type { Shape } from '../shape/model';
import { isConcrete } from '../project/classes/subtypes';
import { NONE } from '../text/lists';
import { classPlace } from './compare/causes';
import { compareClass } from './compare/classes';
import { contextsOf } from './compare/contexts';
import { keysOf } from './compare/keys';
import { wiresOf } from './compare/start';
import {
  byGravity,
  type ChangeKind,
  type Comparison,
  type Difference,
  EITHER_SIDE,
  onBoth,
  type Side,
  SIDES,
  type Sides,
  wireOf,
} from './model';
import { placeNow } from './places';
import { readsUnknownTypes } from './scope/calls';
import { anyOf } from './scope/graph';
import { applicationClass, familyOf, hasMapping } from './scope/mapped';
import { namesOf } from './scope/renames';
import { formatsInUse, goesToXml, isRead, isWritten, writtenTargets } from './scope/usage';
import { secretsIn } from './secrets';
import { listed, quoted, quotedClass, valueText } from './wording';

export interface ClassChanges {
  readonly differences: readonly Difference[];
  /** The classes that were compared as a part of this one. */
  readonly absorbed: readonly string[];
}

const NO_CHANGES: ClassChanges = { differences: NONE, absorbed: NONE };

const ASPECTS: Partial<Record<ChangeKind, string>> = {
  'key-added': 'key',
  'key-removed': 'key',
  'key-renamed': 'key',
  'type-changed': 'value',
  'values-changed': 'value',
  'code-changed': 'value',
  'exception-changed': 'value',
};

/** Adds what a further direction or format tells, where that is news or graver. */
function combined(known: readonly Difference[], further: readonly Difference[]): Difference[] {
  const topicOf = ({ section, key, kind }: Difference): string =>
    `${section} ${key} ${ASPECTS[kind] ?? kind}`;
  const covers = (one: Difference, other: Difference): boolean =>
    topicOf(one) === topicOf(other) && byGravity(one, other) <= 0;
  const news = further.filter((each) => !known.some((old) => covers(old, each)));
  const alsoRead = (old: Difference): Difference =>
    old.text.includes(' sent') &&
    further.some((each) => covers(old, each) && each.text === old.text.replaceAll(' sent', ' read'))
      ? { ...old, text: old.text.replaceAll(' sent', ' sent or read') }
      : old;
  return [...known.filter((old) => !news.some((each) => covers(each, old))).map(alsoRead), ...news];
}

/** Usage is asked about last, since it reads the whole project. */
function inUsedFormats(
  comparison: Comparison,
  infos: Sides<ClassInfo>,
  direction: Direction,
  absorbed: Set<string>,
): Difference[] {
  const json = compareClass(wiresOf(comparison, direction, 'json', absorbed), infos);
  const xml = compareClass(wiresOf(comparison, direction, 'xml', absorbed), infos);
  const both = combined(json, xml);
  if (both.length === 0) return both;
  const formats = formatsInUse(comparison);
  const isXmlOnly = formats.size === 1 && formats.has('xml');
  if (!isXmlOnly && both.every((each) => json.includes(each))) return both;
  if (!EITHER_SIDE.some((side) => goesToXml(comparison, side, infos[side].name))) return json;
  return isXmlOnly ? xml : both;
}

function compareEverywhere(comparison: Comparison, infos: Sides<ClassInfo>): ClassChanges {
  const absorbed = new Set<string>();
  const written = inUsedFormats(comparison, infos, 'serialize', absorbed);
  let read = inUsedFormats(comparison, infos, 'deserialize', absorbed);
  if (read.length > 0 && !EITHER_SIDE.every((side) => isRead(comparison, side, infos[side].name))) {
    const news = combined(written, read).filter((each) => read.includes(each) && each.level === 'breaking');
    read = (readsUnknownTypes(comparison.after) ? news : []).map((each) => ({
      ...each,
      level: 'unknown',
      text: `${each.text}, if a call whose type cannot be read deserializes it`,
    }));
  }
  return { differences: combined(written, read), absorbed: [...absorbed] };
}

function heirsOf(project: Project, { name }: ClassInfo): ClassInfo[] {
  return familyOf(project, name)
    .slice(1)
    .flatMap((each) => applicationClass(project, each) ?? []);
}

/** Its subclasses show all that it gives them, also where a property has moved between them. */
function isOnlyAParent(project: Project, info: ClassInfo): boolean {
  return !isConcrete(info) && heirsOf(project, info).some(isConcrete);
}

/** A class that only one side serializes. */
function wholeClass(comparison: Comparison, side: Side, info: ClassInfo): ClassChanges {
  const project = comparison[side];
  const other = side === 'after' ? 'before' : 'after';
  const isOfOldHeirs = heirsOf(project, info).some(
    ({ name }) => namesOf(comparison, name)[other] !== undefined,
  );
  if (isOfOldHeirs || isOnlyAParent(project, info) || !isWritten(comparison, side, info)) return NO_CHANGES;
  // The key or the endpoint that names a class without a mapping tells of it.
  if (!hasMapping(project, info) && writtenTargets(comparison, side).has(anyOf(info.name))) return NO_CHANGES;

  const wire = wireOf(project, comparison.plugins);
  const object: Shape = { kind: 'object', className: info.name };
  const keys = keysOf(wire, object);
  const tag = classShape(wire, info).fields.find(({ origin }) => origin === 'discriminator');
  const [value] = tag?.value.kind === 'values' ? tag.value.values : [];
  const names = [...new Set(keys.filter(({ field }) => field !== tag).map(({ field }) => quoted(field.key)))];
  if (keys.length === 0 && classShape(wire, info).unknowns.length === 0) return NO_CHANGES;
  const content = names.length > 0 ? `with ${listed(names)}` : 'with no further key that is known';
  const isNew = side === 'after';
  const text = value
    ? `${isNew ? 'has the new' : 'no longer has the'} value ${valueText(value)}, for ${quotedClass(info.name)} ${content}`
    : isNew
      ? `is a new class, ${content}`
      : 'is gone, with all its keys';
  const place = value?.location ?? classPlace(info);
  const placeInHead = isNew ? place : placeNow(comparison, place);
  const classes = { before: undefined, after: undefined, [side]: info.name };
  const difference: Difference = {
    level: isNew ? 'exposed' : 'breaking',
    kind: isNew ? 'class-added' : 'class-removed',
    text,
    className: (value && classShape(wire, info).discriminator?.baseClass) ?? info.name,
    key: value && tag?.key,
    location: placeInHead ?? place,
    isInBase: !placeInHead,
    groups: contextsOf(keys).groups,
    versions: NONE,
    secrets: isNew ? secretsIn(wire, object) : NONE,
    audience: { classes, gates: { before: [[]], after: [[]] }, isAboutAccess: true },
  };
  return { differences: [difference], absorbed: NONE };
}

/** By the class's name on either side. Cached, so an edit compares again only the classes that it touches. */
export const changesOfClass = derivedByName(
  (comparison: Comparison, className): ClassChanges => {
    const names = namesOf(comparison, className);
    const { before, after } = onBoth(SIDES, (side) => applicationClass(comparison[side], names[side]));
    if (!before) return after ? wholeClass(comparison, 'after', after) : NO_CHANGES;
    if (!after) return wholeClass(comparison, 'before', before);
    if (isOnlyAParent(comparison.after, after) && isOnlyAParent(comparison.before, before)) return NO_CHANGES;
    const isMapped = hasMapping(comparison.before, before) || hasMapping(comparison.after, after);
    if (!isMapped && !(isWritten(comparison, 'after', after) && isWritten(comparison, 'before', before)))
      return NO_CHANGES;
    const changes = compareEverywhere(comparison, { before, after });
    // A class without a mapping may be a service that is only held, where what nobody minds is noise.
    if (!isMapped)
      return { ...changes, differences: changes.differences.filter(({ level }) => level !== 'safe') };
    // What JMS would have made of it says nothing, if it was never serialized.
    const isNewToJms = changes.differences.length > 0 && !isWritten(comparison, 'before', before);
    return isNewToJms ? wholeClass(comparison, 'after', after) : changes;
  },
  () => true,
);
