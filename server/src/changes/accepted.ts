// The committed file in which a team says that a change is intended.
import {
  childPath,
  InvalidRequest,
  messageOf,
  type Change,
  type Comparison,
} from '../../../shared/src/index';

export const ACCEPTED_FILE = 'jms-lens-accepted.json';
const FORMAT_VERSION = 1;

/** A field that is left out matches any change. */
export interface Acceptance {
  readonly level?: string;
  readonly kind?: string;
  readonly class?: string | null;
  readonly key?: string | null;
  readonly groups?: readonly string[];
  readonly endpoints?: readonly string[];
  readonly reason: string;
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isTextOrNull = (value: unknown): boolean => value === null || typeof value === 'string';
const isList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

const FIELDS = new Map(
  Object.entries({
    level: isText,
    kind: isText,
    class: isTextOrNull,
    key: isTextOrNull,
    groups: isList,
    endpoints: isList,
    reason: isText,
  }),
);

function ensureAcceptance(entry: unknown, index: number): asserts entry is Acceptance {
  const refuse = (fault: string): Error => new Error(`entry ${index + 1} ${fault}`);
  if (typeof entry !== 'object' || !entry || !isText(fieldOf(entry, 'reason')))
    throw refuse('has no "reason"');
  // A misspelt field would otherwise match every change.
  for (const [name, value] of Object.entries(entry)) {
    if (!FIELDS.has(name)) throw refuse(`has the unknown field "${name}"`);
    if (!FIELDS.get(name)?.(value)) throw refuse(`has a malformed "${name}"`);
  }
  if (Object.keys(entry).length === 1) throw refuse('does not say which change it accepts');
}

export function parseAccepted(path: string, text: string | undefined): Acceptance[] {
  if (!text?.trim()) return [];
  try {
    const content: unknown = JSON.parse(text);
    const entries = fieldOf(content, 'accepted');
    if (fieldOf(content, 'version') !== FORMAT_VERSION)
      throw new Error(`its "version" is not ${FORMAT_VERSION}`);
    if (!Array.isArray(entries)) throw new Error('its "accepted" is not a list');
    return entries.map((entry: unknown, index) => {
      ensureAcceptance(entry, index);
      return entry;
    });
  } catch (error) {
    throw new InvalidRequest(
      `"${path}" is not a list of accepted changes that this release reads: ${messageOf(error)}.`,
    );
  }
}

/** The file's content with further entries. All that it has stays. */
export function withAccepted(path: string, text: string | undefined, added: readonly Acceptance[]): object {
  const accepted = [...parseAccepted(path, text), ...added];
  const content: unknown = text?.trim() ? JSON.parse(text) : {};
  return Object.assign({ version: FORMAT_VERSION }, content, { accepted });
}

export function acceptanceOf(
  { level, kind, className, key, groups, endpoints }: Change,
  reason: string,
): Acceptance {
  return {
    level,
    kind,
    class: className ?? null,
    key: key ?? null,
    ...(kind === 'groups-changed' && { groups }),
    ...(kind.startsWith('endpoint-') && { endpoints: endpoints.map(({ route }) => route) }),
    reason,
  };
}

function covers(entry: Acceptance, change: Change): boolean {
  const isSame = (wanted: string | null | undefined, actual: string | undefined): boolean =>
    wanted === undefined || wanted === (actual ?? null);
  const isAmong = (wanted: readonly string[] | undefined, actual: readonly string[]): boolean =>
    wanted === undefined ||
    (actual.length > 0 ? actual.every((name) => wanted.includes(name)) : wanted.length === 0);
  return (
    isSame(entry.level, change.level) &&
    isSame(entry.kind, change.kind) &&
    isSame(entry.class, change.className) &&
    isSame(entry.key, change.key) &&
    isAmong(entry.groups, change.groups) &&
    isAmong(
      entry.endpoints,
      change.endpoints.map(({ route }) => route),
    )
  );
}

/**
 * Tells why a change is intended, if it is. An entry that the old revision has already was meant for an earlier
 * change, and must not hide the next one of its kind.
 */
export function reasonsIn({ before, after }: Comparison): (change: Change) => string | undefined {
  const path = childPath(after.root, ACCEPTED_FILE);
  const entries = parseAccepted(path, after.files.text(path));
  const identityOf = (entry: Acceptance): string => JSON.stringify(entry, [...FIELDS.keys()]);
  try {
    for (const spent of parseAccepted(path, before.files.text(path)).map(identityOf)) {
      const index = entries.findIndex((entry) => identityOf(entry) === spent);
      if (index >= 0) entries.splice(index, 1);
    }
  } catch (error) {
    // A file that was committed broken has accepted nothing, and can be mended only in the new revision.
    if (!(error instanceof InvalidRequest)) throw error;
  }
  return (change) => entries.find((entry) => covers(entry, change))?.reason;
}
