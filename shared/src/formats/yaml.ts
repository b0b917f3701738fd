import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { lineAt } from '../text/lines';
import { sliceMapped, sourceSpan } from '../text/mapped-string';
import type { Span, SyntaxFault } from '../text/span';
import {
  isNull,
  entriesOf,
  keyOf,
  textOf,
  type Entry,
  type StringNode,
  type ValueNode,
} from '../text/value-node';
import { hasTooManyTokens } from './yaml-document';
import { parseWithRecovery } from './yaml-recovery';
import { plainValue } from './yaml-scalars';
import { blockString, plainString, quotedString } from './yaml-strings';
import type { YamlDocument } from './yaml-tree';

const maxDepth = 128;
/** How many values aliases may add, so that whoever walks the tree does bounded work. */
const maxAliasedValues = 100_000;
const standardTag = 'tag:yaml.org,2002:';

export function parseYaml(text: string): YamlDocument {
  const faults: SyntaxFault[] = [];
  if (hasTooManyTokens(text)) {
    const message = 'The file has too many values for JMS Lens to read.';
    return { root: undefined, faults: [{ span: { start: 0, end: 1 }, message }], isTooLong: true };
  }
  const { contents } = parseWithRecovery(text, faults);
  const root = contents ? new TreeBuilder(text, faults).read(contents, 0) : undefined;
  if (root?.kind === 'array') refuseIndent(text, root, faults);
  return { root, faults: faults.sort((a, b) => a.span.start - b.span.start) };
}

/** YAML lets a whole document be indented, and Symfony does not. */
function refuseIndent(text: string, { start }: Span, faults: SyntaxFault[]): void {
  const line = lineAt(text, start);
  if (!/^ +$/.test(text.slice(line.start, start))) return;
  faults.push({
    span: { start, end: line.end },
    message: 'The first entry of the file must not be indented.',
  });
}

/** Before version 4, Symfony reads `{ format:json }` as a key and its value. */
function splitAtColon(key: ValueNode): Entry | undefined {
  if (key.kind !== 'string') return undefined;
  const { text } = key.string;
  const colon = text.indexOf(':');
  const part = (start: number, end: number): StringNode => {
    const string = sliceMapped(key.string, { start, end });
    return { kind: 'string', ...sourceSpan(string), string };
  };
  return colon > 0 ? { key: part(0, colon), value: part(colon + 1, text.length) } : undefined;
}

class TreeBuilder {
  private readonly anchors = new Map<string, { value: ValueNode; size: number }>();
  private size = 0;
  private aliased = 0;

  constructor(
    private readonly text: string,
    private readonly faults: SyntaxFault[],
  ) {}

  read(node: ParsedNode, depth: number): ValueNode {
    const span = { start: node.range[0], end: Math.max(node.range[0], node.range[1]) };
    if (depth > maxDepth) return { kind: 'unknown', ...span, reason: 'The value is nested too deeply.' };
    if (isAlias(node)) return this.alias(node.source, span);

    const sizeBefore = this.size++;
    let value: ValueNode;
    if (isScalar(node)) value = this.scalar(node, span);
    else {
      const entries = isMap(node)
        ? this.mapping(node, depth)
        : node.items.map((item) => ({ value: this.read(item, depth + 1) }));
      value = { kind: 'array', ...span, entries };
    }
    if (node.tag && node.tag !== '!' && !node.tag.startsWith(standardTag)) {
      const reason = `The tag ${node.tag} is not resolved.`;
      value = { kind: 'unknown', ...span, reason, tag: { name: node.tag, value } };
    }
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - sizeBefore });
    return value;
  }

  private refuse({ start, end }: Span, message: string): ValueNode {
    this.faults.push({ span: { start, end }, message });
    return { kind: 'unknown', start, end, reason: message };
  }

  private alias(name: string, span: Span): ValueNode {
    const anchor = this.anchors.get(name);
    if (!anchor) return this.refuse(span, `Reference "${name}" does not exist.`);
    if (this.aliased + anchor.size > maxAliasedValues) {
      return { kind: 'unknown', ...span, reason: 'The aliases expand to too many values.' };
    }
    this.aliased += anchor.size;
    this.size += anchor.size;
    return anchor.value;
  }

  private scalar(node: Scalar.Parsed, span: Span): ValueNode {
    const first = span.end > span.start ? this.text.charAt(span.start) : '';
    if (first === '"' || first === "'") {
      return { kind: 'string', ...span, string: quotedString(this.text, span, this.faults) };
    }
    if (node.type === 'BLOCK_FOLDED' || node.type === 'BLOCK_LITERAL') {
      return { kind: 'string', ...span, string: blockString(this.text, span, node.source) };
    }
    const plain: StringNode = { kind: 'string', ...span, string: plainString(this.text, span) };
    if (node.tag === '!' || node.tag === `${standardTag}str`) return plain;
    if (node.tag === `${standardTag}float`) {
      return { kind: 'scalar', ...span, value: parseFloat(plain.string.text) || 0 };
    }
    if (node.tag === `${standardTag}binary`) return { kind: 'unknown', ...span, reason: 'Binary data.' };
    if (node.tag?.startsWith(standardTag)) {
      return this.refuse(
        span,
        `The built-in tag "!!${node.tag.slice(standardTag.length)}" is not supported.`,
      );
    }
    if (!node.tag && /^[@`%|>]/.test(first)) {
      this.refuse(span, `The reserved indicator "${first}" cannot start a plain scalar: put it in quotes.`);
    }
    const value = plainValue(plain.string.text);
    return value === undefined ? plain : { kind: 'scalar', ...span, value };
  }

  private key(node: ParsedNode, depth: number): ValueNode {
    const span = { start: node.range[0], end: node.range[1] };
    if (isScalar(node) && node.type === 'PLAIN' && !node.tag && node.source.startsWith('%')) {
      return { kind: 'string', ...span, string: plainString(this.text, span) };
    }
    const key = this.read(node, depth + 1);
    if (key.kind !== 'scalar' || typeof key.value === 'bigint') return key;
    this.refuse(key, 'A key must be a string or an integer: put it in quotes.');
    return { kind: 'string', ...span, string: plainString(this.text, span) };
  }

  private mapping(node: YAMLMap.Parsed, depth: number): Entry[] {
    const entries = new Map<string | Entry, Entry>();
    let hasMerged = false;
    for (const pair of node.items) {
      const key = this.key(pair.key, depth);
      const value: ValueNode = pair.value
        ? this.read(pair.value, depth + 1)
        : { kind: 'scalar', start: key.end, end: key.end, value: null };
      const lacksValue = node.flow && !pair.value;
      if (lacksValue) this.checkKeyWithoutValue(key, pair === node.items.at(-1));
      const entry = (lacksValue ? splitAtColon(key) : undefined) ?? { key, value };
      const name = keyOf(entry);
      if (name === '<<') {
        hasMerged = true;
        for (const merged of this.mergedEntries(value)) {
          const mergedName = keyOf(merged) ?? merged;
          if (!entries.has(mergedName)) entries.set(mergedName, merged);
        }
        continue;
      }
      // Symfony lets a key repeat after a merge, and after a null.
      const earlier = entries.get(name ?? entry);
      if (earlier && !hasMerged && !isNull(earlier.value))
        this.refuse(key, `Duplicate key "${name}" detected.`);
      entries.set(name ?? entry, entry);
    }
    return [...entries.values()];
  }

  /** Symfony skips to the next colon, and fails when there is none. `{ type: array<K, V> }` ends up here. */
  private checkKeyWithoutValue(key: ValueNode, isLast: boolean): void {
    if (textOf(key)?.includes(':')) this.refuse(key, 'A colon must be followed by a space.');
    else if (isLast)
      this.refuse(key, 'This key has no colon. Inside { }, a value with a comma needs quotes.');
  }

  private mergedEntries(value: ValueNode): readonly Entry[] {
    const entries = entriesOf(value);
    const sources = entries.length > 0 && !entries[0]?.key ? entries.map((entry) => entry.value) : [value];
    if (sources.some((source) => source.kind === 'scalar' || source.kind === 'string')) {
      this.refuse(value, 'A merge key takes a mapping or a list of mappings.');
    }
    return sources.flatMap(entriesOf).filter((entry) => entry.key);
  }
}
