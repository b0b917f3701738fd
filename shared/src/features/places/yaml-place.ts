import { quotedString } from '../../formats/yaml-strings';
import type { Project } from '../../project/project';
import { yamlScalar } from '../../text/escape';
import { indentationUnit } from '../../text/layout';
import { lineAt, lineEnding } from '../../text/lines';
import { mappedString } from '../../text/mapped-string';
import { touches, type Span } from '../../text/span';
import { entriesOf, keyOf, valueAt, type ValueNode } from '../../text/value-node';
import type { Meaning } from '../sites/site';
import { isSection, ITEM, keyAt, type Key } from './keys';
import type { Draft, Place } from './place';
import { yamlPathAt, type YamlPath } from './yaml-path';

/** Where the key or plain value around the cursor ends. */
function endOfScalar(text: string, offset: number, { at, inFlow }: YamlPath): number {
  const rest = text.slice(offset, lineAt(text, offset).end);
  const terminator = at === 'key' ? /[\s:,}]|$/ : inFlow ? /(?<! )(?: *[,\]}]| +#| *$)/ : /(?<! )(?: +#| *$)/;
  return offset + rest.search(terminator);
}

/** The value that the steps lead to. In a list they take the item that the cursor is in or after. */
function nodeAt(
  root: ValueNode | undefined,
  steps: readonly string[],
  offset: number,
): ValueNode | undefined {
  return steps.reduce(
    (node, step) =>
      step === ITEM
        ? entriesOf(node).findLast(({ value }) => value.start <= offset)?.value
        : valueAt(node, step),
    root,
  );
}

/** A new line, one level deeper than a key that ends its own. */
function lineBelow(text: string, key: Span): string | undefined {
  const { start, end } = lineAt(text, key.start);
  if (text.slice(key.end, end).trim() !== '') return undefined;
  return lineEnding(text) + ' '.repeat(key.start - start) + indentationUnit(text).replace('\t', '    ');
}

export function yamlPlaceAt(project: Project, path: string, offset: number, root: Key): Place {
  const text = project.files.text(path) ?? '';
  const found = yamlPathAt(text, offset);
  const key = found && keyAt(root, found.steps);
  if (!found || !key) return {};
  // What follows a dash is a key where the list holds sections.
  const startsItem = found.steps.at(-1) === ITEM && !found.inFlow && isSection(key);
  const position: YamlPath = startsItem ? { ...found, at: 'key' } : found;
  const { steps, start, inFlow } = position;
  const word = { start, end: endOfScalar(text, offset, position) };

  const draftOf = (meaning: Meaning, spell: Draft['spell']): Draft => {
    const site = { ...meaning, path, className: steps[0], member: steps[2] };
    if (/['"]/.test(text.charAt(start)) && start < offset) {
      return { site: { ...site, string: quotedString(text, { start, end: offset }, []) } };
    }
    return {
      site: { ...site, string: mappedString(text.slice(start, word.end), word, 'yaml-plain') },
      spell,
    };
  };

  if (position.at === 'value') {
    // A tag, an alias or a block scalar.
    if (/[!*|>]/.test(text.charAt(start))) return {};
    const item = key.children?.get(ITEM)?.value;
    if (item) return { draft: draftOf(item, (value) => `[${yamlScalar(value, true)}]`) };
    return key.value ? { draft: draftOf(key.value, (value) => yamlScalar(value, inFlow)) } : {};
  }

  const isNew = !/^['"]? *:/.test(text.slice(word.end, word.end + 80));
  const role = key.named?.role;
  const below = isNew && !inFlow ? lineBelow(text, word) : undefined;
  if (role) {
    const draft = draftOf({ role }, (name) => yamlScalar(name, inFlow) + (isNew ? ':' : ''));
    return { draft: { ...draft, below } };
  }
  const parent = nodeAt(project.files.yaml(path)?.root, steps, offset);
  // A key that is merged in from an anchor lies outside, and may be set again.
  const siblings = entriesOf(parent)
    .filter(({ key }) => parent && key && key.start !== start && touches(parent, key.start))
    .flatMap((entry) => keyOf(entry) ?? []);
  return { name: { kind: 'yaml-key', word, parent: key, siblings, isNew, below } };
}
