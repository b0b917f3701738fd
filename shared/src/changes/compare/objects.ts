/** The keys of two objects. */
import { NONE } from '../../text/lists';
import { onBoth, type Side, type Sides, type Verdict } from '../model';
import { secretsOfField } from '../secrets';
import { listed, quoted, theNamed } from '../wording';
import { compareContents } from './contents';
import { compareContexts, type ContextChanges, contextsOf, OTHER_GROUPS } from './contexts';
import type { Key } from './keys';
import { type Match, matchKeys } from './matching';
import { optionPlaceOf } from './option-places';
import { comparePresence } from './presence';
import { type KeyDifference, verbOf, type Wires } from './wires';
import { compareXmlForms } from './xml';

type Ruling = Verdict & Partial<Pick<KeyDifference, 'groups' | 'versions'>>;

function groupsText(groups: readonly string[]): string {
  const named = groups.filter((group) => group !== OTHER_GROUPS).map(quoted);
  return named.length < groups.length ? 'all other groups' : theNamed('group', named);
}

function versionsText(versions: readonly string[]): string {
  return `the versions ${listed(versions.map(quoted))}`;
}

function accessRulings(wires: Wires, { lost, gained }: ContextChanges, { field }: Key): Ruling[] {
  return (['groups', 'versions'] as const).flatMap((aspect): Ruling | [] => {
    const [from, to] = [lost[aspect], gained[aspect]];
    if (from.length + to.length === 0) return [];
    const textOf = aspect === 'groups' ? groupsText : versionsText;
    const verb = verbOf(wires);
    const loss = `is no longer ${verb} in ${textOf(from)}`;
    const gain = `is newly ${verb} in ${textOf(to)}`;
    const isGiven = to.length > 0 && !wires.isReading;
    return {
      level: from.length > 0 ? 'breaking' : 'exposed',
      kind: `${aspect}-changed`,
      text: from.length === 0 ? gain : to.length === 0 ? loss : `${loss}, and ${gain}`,
      location: aspect === 'groups' ? optionPlaceOf(field, 'groups') : optionPlaceOf(field, 'since', 'until'),
      secrets: isGiven ? secretsOfField(wires.after, field, aspect === 'groups' ? to : undefined) : NONE,
      [aspect]: [...from, ...to].filter((name) => name !== OTHER_GROUPS),
    };
  });
}

function comparePair(wires: Wires, keys: Sides<Key>): Verdict[] {
  const fields = onBoth(keys, ({ field }) => field);
  const contents = compareContents(wires, fields).map((verdict) => ({
    ...verdict,
    location: verdict.location ?? optionPlaceOf(fields.after, 'type'),
  }));
  // What follows from another type, or from an option that cannot be read, is no further change.
  const isRetyped = contents.some(({ level, kind }) => level === 'breaking' && kind !== 'values-changed');
  if (isRetyped || fields.before.property?.unknown || fields.after.property?.unknown) return contents;
  const presence = comparePresence(wires, keys).filter(
    ({ level }) => level !== 'unknown' || contents.length === 0,
  );
  const forms = wires.isXml ? compareXmlForms(wires, keys) : [];
  const hasOtherForm = forms.some(({ level }) => level === 'breaking');
  return [...contents, ...presence.filter(({ level }) => level !== 'safe' || !hasOtherForm), ...forms];
}

/** Relations that share a rel are all sent, where of other keys the last one wins. */
function itemByItem(match: Match): Sides<Key>[] {
  return match.before.map((before, index) => ({ before, after: match.after[index] ?? before }));
}

function compareKept(wires: Wires, match: Match, was: Key, is: Key): Ruling[] {
  const contexts = compareContexts(match);
  const isUnread = was.field.property?.unknown ?? is.field.property?.unknown;
  const rulings = isUnread ? [] : accessRulings(wires, contexts, is);
  if (was.id !== is.id && was.field.key !== is.field.key) {
    const location = optionPlaceOf(is.field, 'serializedName');
    rulings.unshift({
      level: 'breaking',
      kind: 'key-renamed',
      text: `is renamed to ${quoted(is.field.key)}`,
      location,
    });
  }
  if (was.field.inline !== is.field.inline)
    rulings.push({
      level: 'breaking',
      kind: 'type-changed',
      text: `is ${is.field.inline ? 'now' : 'no longer'} inlined into its parent`,
      location: optionPlaceOf(is.field, 'inline'),
    });
  const isList = onBoth(match, (keys) => keys.length > 1);
  if (is.field.section !== undefined && isList.before !== isList.after && !wires.isXml)
    rulings.push({
      level: 'breaking',
      kind: 'type-changed',
      text: `is ${isList.after ? 'now' : 'no longer'} a list`,
    });
  const isSameList = is.field.section !== undefined && match.before.length === match.after.length;
  const pairs = isSameList ? itemByItem(match) : contexts.pairs;
  const verdicts = pairs.flatMap((pair) => comparePair(wires, pair));
  return [...rulings, ...new Map(verdicts.map((verdict) => [verdict.text, verdict])).values()];
}

function compareMatch(wires: Wires, match: Match): KeyDifference[] {
  const [was, is] = [match.before.at(-1), match.after.at(-1)];
  const verb = verbOf(wires);
  let rulings: Ruling[] = [{ level: 'breaking', kind: 'key-removed', text: `is no longer ${verb}` }];
  if (was && is) rulings = compareKept(wires, match, was, is);
  else if (is) {
    const secrets = wires.isReading
      ? NONE
      : secretsOfField(wires.after, is.field, is.field.conditions?.groups);
    const level = is.field.property?.unknown ? 'unknown' : 'exposed';
    rulings = [{ level, kind: 'key-added', text: `is newly ${verb}`, secrets }];
  }
  const { key, section } = (was ?? is)?.field ?? {};
  return rulings.map((ruling) => ({
    ...contextsOf(was ? match.before : match.after),
    key,
    section,
    keys: match,
    ...ruling,
  }));
}

/** The order of attributes and of relations means nothing, and nor does that of a payload. */
function compareOrder(wires: Wires, all: Sides<readonly Key[]>, matches: readonly Match[]): KeyDifference[] {
  const isOrdered = ({ id, field }: Key): boolean => !/^[@#]/.test(id) && field.section === undefined;
  const pairs = matches.flatMap(({ before: [before], after: [after] }) =>
    before && after && isOrdered(before) && isOrdered(after) ? { before, after } : [],
  );
  const sorted = (side: Side): Sides<Key>[] => {
    const places = new Map(all[side].map((key, index) => [key, index]));
    return [...pairs].sort((a, b) => (places.get(a[side]) ?? 0) - (places.get(b[side]) ?? 0));
  };
  const [old, now] = [sorted('before'), sorted('after')];
  const index = now.findIndex((pair, at) => pair !== old[at]);
  const [moved, overtaken] = [now[index], old[index]];
  if (!moved || !overtaken) return [];
  const names = `${quoted(moved.after.field.key)} before ${quoted(overtaken.after.field.key)}`;
  return [
    {
      level: wires.isXml ? 'breaking' : 'safe',
      kind: 'order-changed',
      text: `now has its ${wires.isXml ? 'XML elements' : 'keys'} in another order, with ${names}`,
      key: undefined,
      keys: onBoth(moved, (key) => [key]),
      ...contextsOf([moved.after]),
    },
  ];
}

export function compareKeys(wires: Wires, keys: Sides<readonly Key[]>): KeyDifference[] {
  const matches = matchKeys(wires, keys);
  for (const { inlinedBy } of [...keys.before, ...keys.after])
    for (const { value } of inlinedBy) if (value.kind === 'class') wires.absorbed.add(value.className);
  return [
    ...matches.flatMap((match) => compareMatch(wires, match)),
    ...(wires.isReading ? [] : compareOrder(wires, keys, matches)),
  ];
}
