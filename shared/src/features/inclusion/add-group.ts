import {
  declarationOf,
  type ClassMapping,
  type Declaration,
  type MemberMapping,
} from '../../metadata/declaration';
import { DEFAULT_GROUP } from '../../metadata/groups';
import { addOption } from '../../metadata/writers/option-edits';
import type { Project } from '../../project/project';
import type { FileChange, TextEdit } from '../../text/edit';
import { escapeFor, yamlScalar } from '../../text/escape';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import { itemsOf } from '../../text/value-node';

function insertion(offset: number, newText: string): TextEdit {
  return { start: offset, end: offset, newText };
}

/** Writes behind the last name, so that constants and comments among the others stay. */
function appended(text: string, { spelling, value, whole }: Declaration, group: string): TextEdit[] {
  const last = itemsOf(value).at(-1);
  // A list from a constant, or one that YAML shares through an anchor, serves other properties too.
  const isShared = spelling === 'yaml' && /:\s+[&*]/.test(text.slice(whole.start, whole.end));
  if (!last || isShared || last.start < whole.start || last.end > whole.end) return [];
  const indentation = lineEnding(text) + indentationAt(text, last.start);
  if (spelling === 'xml') {
    const closer = /^\s*<\/value\s*>/.exec(text.slice(last.end, whole.end));
    if (!closer)
      return text[whole.start] === '<'
        ? []
        : [insertion(last.end, `,${escapeFor(group, 'xml-single').replaceAll('"', '&quot;')}`)];
    return [
      insertion(last.end + closer[0].length, `${indentation}<value>${escapeFor(group, 'xml-text')}</value>`),
    ];
  }
  const line = lineAt(text, last.start);
  if (spelling === 'yaml' && /^\s*-\s+$/.test(text.slice(line.start, last.start)))
    return [insertion(line.end, `${indentation}- ${yamlScalar(group)}`)];
  const { item, brackets } = {
    attribute: { item: `'${escapeFor(group, 'php-single')}'`, brackets: '[]' },
    annotation: { item: `"${escapeFor(group, 'docblock')}"`, brackets: '{}' },
    yaml: { item: yamlScalar(group, true), brackets: '[]' },
  }[spelling];
  if (value.kind === 'array') return last.end < value.end ? [insertion(last.end, `, ${item}`)] : [];
  return [insertion(last.start, brackets.charAt(0)), insertion(last.end, `, ${item}${brackets.charAt(1)}`)];
}

/** Puts a property into one more group. One without groups stays in `Default`. */
export function addGroup(
  project: Project,
  mapping: ClassMapping,
  member: MemberMapping,
  group: string,
): FileChange[] {
  const declaration = declarationOf(member, 'groups');
  if (!declaration) return addOption(project, mapping, member, 'groups', [DEFAULT_GROUP, group]);
  const { path } = declaration.whole;
  const edits = appended(project.files.text(path) ?? '', declaration, group);
  return edits.length > 0 ? [{ kind: 'edit', path, edits }] : [];
}
