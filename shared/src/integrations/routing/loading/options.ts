import { scalarText } from '../../../setup/code/node-values';
import {
  computedString,
  entriesOf,
  flagOf,
  isNull,
  itemsOf,
  keyOf,
  relocated,
  textOf,
  valueAt,
  type ValueNode,
} from '../../../text/value-node';

/** One text, or one for each locale. */
export type Localized = string | ReadonlyMap<string, string>;

/** What a route or an import says, in any format. */
export interface RouteOptions {
  readonly path?: Localized;
  readonly prefix?: Localized;
  readonly host?: Localized;
  readonly schemes?: readonly string[];
  readonly methods?: readonly string[];
  readonly defaults: ReadonlyMap<string, ValueNode>;
  readonly requirements: ReadonlyMap<string, ValueNode>;
  readonly utf8?: boolean;
  readonly whyUnknown?: string;
}

const NOWHERE = { start: 0, end: 0 };
const DEFAULT_SHORTCUTS = ['controller', 'locale', 'format', 'stateless'];

export const NULL_VALUE: ValueNode = { kind: 'scalar', ...NOWHERE, value: null };

export function textValue(text: string): ValueNode {
  return computedString(text, NOWHERE);
}

export function withoutPlace(node: ValueNode): ValueNode {
  return relocated(node, NOWHERE);
}

/** The value of a key, unless it is null. */
export function setting(config: ValueNode | undefined, key: string): ValueNode | undefined {
  const node = valueAt(config, key);
  return isNull(node) ? undefined : node;
}

/** Reads the keys that YAML has. The other formats are brought into that shape first. */
export function readOptions(config: ValueNode): RouteOptions {
  const unreadable: string[] = [];
  const text = (key: string, node: ValueNode | undefined): string => {
    const value = scalarText(node);
    if (value === undefined) unreadable.push(key);
    return value ?? '';
  };
  const table = (key: string): [string, ValueNode][] => {
    const node = setting(config, key);
    if (node && node.kind !== 'array') unreadable.push(key);
    return entriesOf(node).map((entry) => [keyOf(entry) ?? text(key, undefined), withoutPlace(entry.value)]);
  };
  const localized = (key: string): Localized | undefined => {
    const node = setting(config, key);
    if (node?.kind !== 'array') return node && text(key, node);
    return new Map(table(key).map(([locale, value]) => [locale, text(key, value)]));
  };
  const schemes = setting(config, 'schemes');
  const methods = setting(config, 'methods');
  const shortcuts = DEFAULT_SHORTCUTS.flatMap((key): [string, ValueNode][] => {
    const value = setting(config, key);
    return value ? [[`_${key}`, withoutPlace(value)]] : [];
  });
  const options = {
    path: localized('path') ?? localized('pattern'),
    prefix: localized('prefix'),
    host: localized('host'),
    schemes: schemes && itemsOf(schemes).map((scheme) => text('schemes', scheme).toLowerCase()),
    methods: methods && itemsOf(methods).flatMap((method) => textOf(method)?.toUpperCase() ?? []),
    defaults: new Map([...table('defaults'), ...shortcuts]),
    requirements: new Map(table('requirements')),
    utf8: flagOf(valueAt(config, 'utf8') ?? valueAt(config, 'options', 'utf8')),
  };
  return { ...options, whyUnknown: unreadable[0] && `its "${unreadable[0]}" cannot be computed` };
}
