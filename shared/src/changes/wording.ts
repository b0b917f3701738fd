import { shortName } from '../php/names';
import type { Shape, WireValue } from '../shape/model';
import type { Change, ReachedEndpoint } from './model';

const MAX_LISTED = 6;
const SCALARS = { string: 'a string', int: 'an integer', float: 'a float', bool: 'a boolean' };

/** Users' text in a sentence. A format that has code spans finds it again by its quotes. */
export function quoted(text: string): string {
  return JSON.stringify(text);
}

export function quotedClass(className: string): string {
  return quoted(shortName(className));
}

export function listed(items: readonly string[], conjunction = 'and'): string {
  const shown =
    items.length > MAX_LISTED + 1
      ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`]
      : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
    : shown.join('');
}

/** Such as `the groups "a" and "b"`. */
export function theNamed(noun: string, names: readonly string[]): string {
  return `the ${noun}${names.length === 1 ? '' : 's'} ${listed(names)}`;
}

export function valueText({ value }: WireValue): string {
  return typeof value === 'string' ? quoted(value) : String(value);
}

/** A noun phrase. */
export function described(shape: Shape): string {
  switch (shape.kind) {
    case 'scalar':
      return SCALARS[shape.type] + (shape.format ? ` (${quoted(shape.format)})` : '');
    case 'date':
      return `a date as ${quoted(shape.format)}`;
    case 'values':
      return listed(shape.values.map(valueText), 'or') || 'nothing';
    case 'list':
    case 'map':
    case 'array': {
      const noun = { list: 'a list', map: 'a map', array: 'a list or map' }[shape.kind];
      const item = described(shape.item);
      return item.startsWith('a value of unknown') ? noun : `${noun} (each ${item})`;
    }
    case 'record':
      return shape.fields.length > 0
        ? `an object with ${listed(shape.fields.map(({ key }) => quoted(key)))}`
        : 'an empty list';
    case 'class':
    case 'object':
      return `an object of ${quotedClass(shape.className)}`;
    case 'union':
      return listed([...new Set(shape.options.map(described))], 'or') || 'nothing';
    case 'throws':
      return 'an exception';
    case 'unknown':
      return 'a value of unknown type';
    case 'absent':
      return 'no content';
    default:
      return 'null';
  }
}

/** What a change is about: `User.email`, `User`, or nothing where its text is a whole sentence. */
export function subjectOf({
  className,
  section,
  key,
}: Pick<Change, 'className' | 'section' | 'key'>): string {
  return [className && shortName(className), section, key].filter((part) => part !== undefined).join('.');
}

export function secretsWarning({ key, secrets = [] }: Pick<Change, 'key' | 'secrets'>): string {
  if (secrets.length === 0) return '';
  if (secrets.length === 1 && secrets[0] === key) return 'It looks like a secret.';
  return `${listed(secrets.map(quoted))} ${secrets.length === 1 ? 'looks like a secret' : 'look like secrets'}.`;
}

export function messageOfChange(change: Change): string {
  return [subjectOf(change), `${change.text}.`, secretsWarning(change)].filter(Boolean).join(' ');
}

function endpointsText([first, ...others]: readonly ReachedEndpoint[]): string | undefined {
  return first && first.title + (others.length > 0 ? ` and ${others.length} more` : '');
}

export function markNamesEndpoints(kind: Change['kind']): boolean {
  return kind === 'key-added' || kind === 'groups-changed' || kind === 'versions-changed';
}

/** A few words for the end of the change's line. */
export function markOf({ kind, level, key = '', text, endpoints, secrets }: Change): string {
  const losing = endpointsText(endpoints.filter(({ effect }) => effect === 'loses'));
  const gaining = endpointsText(endpoints.filter(({ effect }) => effect === 'gains'));
  const warning = secrets?.length ? 'possible secret, ' : '';
  if (kind === 'key-removed' || kind === 'key-renamed') return `clients lose the key ${quoted(key)}`;
  if (kind === 'endpoint-changed' && key !== '') return `${warning}${quoted(key)} ${text}`;
  if (!markNamesEndpoints(kind)) return warning + text;
  if (level === 'breaking' && losing) return `clients lose this key: ${losing}`;
  return warning + (gaining ? `newly sent by ${gaining}` : text.replace(/^is /, ''));
}
