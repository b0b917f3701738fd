/** What changes for an endpoint's clients because of its route or action. What its classes change is told there. */
import { isDeepStrictEqual } from 'node:util';
import { responseContext } from '../../setup';
import type { Position } from '../../shape/exclusion';
import { NONE } from '../../text/lists';
import { chainOf, gateOf, type Key, keysById, keysOf } from '../compare/keys';
import { contextsOf } from '../compare/contexts';
import { compareKeys } from '../compare/objects';
import { wiresOf } from '../compare/start';
import { compareValues } from '../compare/values';
import type { Wires } from '../compare/wires';
import {
  type Change,
  type Comparison,
  onBoth,
  type Response,
  type ResponseContext,
  SIDES,
  type Sides,
  type Verdict,
} from '../model';
import { placeNow, projectPlace } from '../places';
import { classOfTarget, targetsIn } from '../scope/graph';
import { namesOf } from '../scope/renames';
import { secretsIn, secretsOfField } from '../secrets';
import { described, quoted } from '../wording';
import { passes, reachOf, startOf } from './reach';

type Ruling = Omit<Verdict, 'kind'> &
  Partial<Pick<Change, 'kind' | 'className' | 'key' | 'section' | 'groups' | 'isInBase'>>;

function isSent(keys: readonly Key[], positions: readonly Position[]): boolean {
  return keys.some((key) => positions.some((position) => passes(gateOf(key), position)));
}

/** The keys that the new context lets pass and the old one did not, and the reverse. */
function contextRulings(
  wires: Wires,
  pair: Sides<Response>,
  contextOf: (response: Response) => ResponseContext,
): Ruling[] {
  const { comparison } = wires;
  const reach = onBoth(SIDES, (side) => reachOf(comparison, side, pair[side], contextOf(pair[side])));
  const groups = startOf(contextOf(pair.after)).groups?.names;
  return [...reach.after].flatMap(([className, positions]) => {
    const oldName =
      classOfTarget(className) === className ? namesOf(comparison, className).before : undefined;
    const oldPositions = oldName === undefined ? undefined : reach.before.get(oldName);
    if (oldName === undefined || !oldPositions) return [];
    const oldKeys = keysById(keysOf(wires.before, { kind: 'object', className: oldName }));
    return [...keysById(keysOf(wires.after, { kind: 'object', className }))].flatMap(
      ([id, keys]): Ruling | [] => {
        const [old = [], [{ field } = { field: undefined }]] = [oldKeys.get(id), keys];
        const [wasSent, is] = [isSent(old, oldPositions), isSent(keys, positions)];
        if (!field || wasSent === is || wasSent === isSent(old, positions)) return [];
        return {
          level: is ? 'exposed' : 'breaking',
          text: `is ${is ? 'newly' : 'no longer'} sent, since the action's context has changed`,
          className: field.className,
          key: field.key,
          section: field.section,
          groups: contextsOf(keys).groups,
          secrets: is ? secretsOfField(wires.after, field, groups) : NONE,
        };
      },
    );
  });
}

function compareContexts(wires: Wires, pair: Sides<Response>): Ruling[] {
  const { before, after } = onBoth(pair, ({ context, widestContext, isContextKnown }) => ({
    context,
    widestContext,
    isContextKnown,
  }));
  if (isDeepStrictEqual(before, after)) return [];
  if (!before.isContextKnown || !after.isContextKnown)
    return [
      {
        level: 'unknown',
        text: `The context of ${quoted(pair.after.title)} has changed, and cannot be read in full`,
      },
    ];
  const widest = contextRulings(wires, pair, ({ widestContext }) => widestContext);
  const sometimes = contextRulings(wires, pair, ({ context }) => context)
    .filter(
      ({ level, className, key }) =>
        level === 'breaking' && !widest.some((each) => each.className === className && each.key === key),
    )
    .map((ruling) => ({
      ...ruling,
      text: "is now sent only for some requests, since the action's groups have changed",
    }));
  const { serializeNull } = after.context;
  const defaults = onBoth(SIDES, (side) => responseContext(wires.comparison[side]).serializeNull ?? false);
  const nulls: Ruling = {
    level: serializeNull ? 'exposed' : 'breaking',
    text: `${quoted(pair.after.title)} now ${serializeNull ? 'sends' : 'leaves out'} the keys whose value is null`,
  };
  const isOwnChoice = before.context.serializeNull !== serializeNull && defaults.before === defaults.after;
  return [...widest, ...sometimes, ...(isOwnChoice ? [nulls] : [])];
}

/** The objects that take each other's place are compared key by key, as far as the contexts let keys pass. */
function compareBodies(wires: Wires, pair: Sides<Response>): Ruling[] {
  const rulings: Ruling[] = [];
  const positions = onBoth(pair, ({ widestContext }) => startOf(widestContext));
  const unconditional = (key: Key): Key => ({
    ...key,
    field: { ...key.field, conditions: undefined },
    inlinedBy: key.inlinedBy.map((field) => ({ ...field, conditions: undefined })),
  });
  const collect: Wires['compareKeys'] = (inner, all) => {
    const sent = onBoth(SIDES, (side) =>
      all[side].filter((key) => isSent([key], [positions[side]])).map(unconditional),
    );
    for (const { keys, level, text, key, section, secrets } of compareKeys(inner, sent)) {
      const [field] = [...keys.after, ...keys.before].flatMap(chainOf);
      const className = field?.origin === 'code' ? undefined : field?.className;
      const sentence =
        className === undefined ? `in the response ${text}` : `${text}, since the action sends another type`;
      if (level !== 'safe') rulings.push({ level, text: sentence, className, key, section, secrets });
    }
    return [];
  };
  const verdicts = compareValues(
    { ...wires, compareKeys: collect },
    onBoth(pair, ({ shape }) => shape),
  );
  const ofRoot = verdicts.map(({ level, text, secrets }) => ({
    level,
    secrets,
    text: `The response of ${quoted(pair.after.title)} ${text}`,
  }));
  return [...ofRoot, ...rulings];
}

function comparePaths({ before, after }: Sides<Response>): Ruling[] {
  const partsOf = ({ title }: Response): { methods: string[]; path: string } => {
    const [methods = '', ...rest] = title.split(' ');
    return { methods: methods.split('|'), path: rest.join(' ').replace(/\{\w+\}/g, '{}') };
  };
  const [was, is] = [partsOf(before), partsOf(after)];
  const isKept =
    was.path === is.path &&
    (is.methods.includes('ANY') || was.methods.every((method) => is.methods.includes(method)));
  return isKept ? [] : [{ level: 'breaking', text: `${quoted(before.title)} is now ${quoted(after.title)}` }];
}

function compareStrategies({ before, after }: Sides<Response>): Ruling[] {
  if (before.hasStrategy === after.hasStrategy) return [];
  const text = `${quoted(after.title)} ${after.hasStrategy ? 'now' : 'no longer'} has an exclusion strategy of its own`;
  return [{ level: 'unknown', text }];
}

function rulingsOf(wires: Wires, { before, after }: Sides<Response | undefined>): Ruling[] {
  const { comparison } = wires;
  if (before && after)
    return [
      comparePaths({ before, after }),
      compareBodies(wires, { before, after }),
      compareContexts(wires, { before, after }),
      compareStrategies({ before, after }),
    ].flat();
  const response = after ?? before;
  if (!response) return [];
  const title = quoted(response.title);
  const place = after ? after.location : placeNow(comparison, response.location);
  const where = { location: place ?? response.location, isInBase: !place };
  const [own, other] = after ? [comparison.after, comparison.before] : [comparison.before, comparison.after];
  const { hasRoute, routeNotes } = comparison.plugins;
  const hiding = routeNotes(other).find((note) => !routeNotes(own).includes(note));
  if (hiding !== undefined) {
    // The same sentence at one place makes one change of all the endpoints that it hides.
    const text = `Endpoints may have ${after ? 'been added' : 'gone'}. ${after ? 'Before' : 'Now'}: ${hiding.replace(/\.$/, '')}`;
    return [{ level: 'unknown', text, location: projectPlace(comparison.after) }];
  }
  const isRouteKept = hasRoute(other, response.route);
  if (isRouteKept && targetsIn(response.shape).length === 0) return [];
  if (isRouteKept)
    return [
      {
        level: 'unknown',
        text: `${title} is ${after ? 'now' : 'no longer'} seen to serialize with JMS, so its response may differ`,
        ...where,
      },
    ];
  if (!after) return [{ level: 'breaking', kind: 'endpoint-removed', text: `${title} is gone`, ...where }];
  const secrets = secretsIn(wires.after, after.shape, startOf(after.widestContext).groups?.names);
  return [
    {
      level: after.shape.kind === 'absent' ? 'safe' : 'exposed',
      kind: 'endpoint-added',
      text: `${title} is new, and sends ${described(after.shape)}`,
      secrets,
    },
  ];
}

export function changesOfEndpoint(
  comparison: Comparison,
  pair: Sides<Response | undefined>,
  absorbed: Set<string>,
): Change[] {
  const response = pair.after ?? pair.before;
  if (!response) return [];
  const { route, title, location } = response;
  return rulingsOf(wiresOf(comparison, 'serialize', 'json', absorbed), pair).map((ruling) => ({
    kind: 'endpoint-changed',
    className: undefined,
    key: undefined,
    groups: NONE,
    versions: NONE,
    classes: NONE,
    endpoints: [{ route, title }],
    ...ruling,
    location: ruling.location ?? location,
  }));
}
