import type { OptionId } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { indented, type PlainValue } from '../../metadata/writers/plain-mapping';
import { xmlOptionAttributes } from '../../metadata/writers/xml-writer';
import { yamlOptionLines } from '../../metadata/writers/yaml-writer';
import type { Project } from '../../project/project';
import type { FileChange } from '../../text/edit';
import { indentationUnit } from '../../text/layout';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';

/** Where a new entry goes, how deep, and whether YAML's `properties:` must come first. */
interface Anchor {
  readonly end: number;
  readonly indentation: string;
  readonly needsSection?: boolean;
}

function anchorIn(text: string, { source, members, whole }: ClassMapping): Anchor | undefined {
  const last = members.findLast(({ kind }) => kind === 'property')?.whole;
  const { start, end } = last ?? whole;
  const indentation = indentationAt(text, start);
  if (lineAt(text, start).start + indentation.length !== start) return undefined;
  const trimmed = (offset: number): number => text.slice(0, offset).trimEnd().length;
  if (last) return { end: source === 'xml' ? end : lineAt(text, trimmed(end)).end, indentation };
  const inner = indentation + indentationUnit(text);
  if (source === 'yaml')
    return { end: lineAt(text, trimmed(end)).end, indentation: inner, needsSection: true };
  const closer = text.lastIndexOf('</class', end);
  return closer > start ? { end: trimmed(closer), indentation: inner } : undefined;
}

/** Gives a property an entry with one option in a mapping file, below the last entry. */
export function listProperty(
  project: Project,
  mapping: ClassMapping,
  name: string,
  option: OptionId,
  value: PlainValue,
): FileChange[] {
  const { path } = mapping.whole;
  const text = project.files.text(path) ?? '';
  const anchor = mapping.source === 'php' ? undefined : anchorIn(text, mapping);
  if (!anchor) return [];
  const settings = new Map([[option, value]]);
  const unit = indentationUnit(text);
  const entry =
    mapping.source === 'xml'
      ? [`<property name="${name}"${xmlOptionAttributes(settings, 'property')}/>`]
      : [`${name}:`, ...indented(yamlOptionLines(settings, 'property', unit), unit)];
  const { end, indentation, needsSection } = anchor;
  const lines = needsSection ? ['properties:', ...indented(entry, unit)] : entry;
  const newText = lines.map((line) => lineEnding(text) + indentation + line).join('');
  return [{ kind: 'edit', path, edits: [{ start: end, end, newText }] }];
}
