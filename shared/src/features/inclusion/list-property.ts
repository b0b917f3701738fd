import type { OptionId } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { indented, type PlainValue } from '../../metadata/writers/plain-mapping';
import { xmlOptionAttributes } from '../../metadata/writers/xml-writer';
import { yamlOptionLines } from '../../metadata/writers/yaml-writer';
import type { Project } from '../../project/project';
import type { FileChange } from '../../text/edit';
import { indentationUnit } from '../../text/layout';
import { lineAt, lineEnding } from '../../text/lines';

/** Gives a property an entry with one option in a mapping file, below the last entry. */
export function listProperty(
  project: Project,
  { source, members }: ClassMapping,
  name: string,
  option: OptionId,
  value: PlainValue,
): FileChange[] {
  const last = members.findLast(({ kind }) => kind === 'property')?.whole;
  if (!last || source === 'php') return [];
  const text = project.files.text(last.path) ?? '';
  const indentation = text.slice(lineAt(text, last.start).start, last.start);
  if (indentation.trim() !== '') return [];
  const settings = new Map([[option, value]]);
  const unit = indentationUnit(text);
  const lines =
    source === 'xml'
      ? [`<property name="${name}"${xmlOptionAttributes(settings, 'property')}/>`]
      : [`${name}:`, ...indented(yamlOptionLines(settings, 'property', unit), unit)];
  const end = source === 'xml' ? last.end : lineAt(text, text.slice(0, last.end).trimEnd().length).end;
  const newText = lines.map((line) => lineEnding(text) + indentation + line).join('');
  return [{ kind: 'edit', path: last.path, edits: [{ start: end, end, newText }] }];
}
