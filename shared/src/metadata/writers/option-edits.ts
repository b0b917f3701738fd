import { endBeforeComments } from '../../formats/comments';
import type { ClassInfo } from '../../php/class-info';
import type { Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import type { FileChange, TextEdit } from '../../text/edit';
import { indentationUnit, wholeLines } from '../../text/layout';
import { indentationAt, lineEnding } from '../../text/lines';
import type { Location } from '../../text/span';
import type { OptionId } from '../catalogue/option';
import type { ClassMapping, Declaration, MemberMapping } from '../declaration';
import { annotationNames } from './imports';
import { annotationEdits } from './php-edits';
import { annotationTexts } from './php-writer';
import type { PlainValue, Settings } from './plain-mapping';
import { commentsIn } from './trial/lost-comments';
import { whyUnusable } from './usable-spellings';
import { xmlOptionAttributes } from './xml-writer';
import { yamlOptionLines } from './yaml-writer';

// Adding or removing a single option. Where the text's layout does not allow it, there are no changes.

const PHP_SPELLINGS = ['attribute', 'annotation'] as const;

function editing(path: string, edits: readonly TextEdit[]): FileChange[] {
  return edits.length > 0 ? [{ kind: 'edit', path, edits }] : [];
}

/** The class, property or method whose attributes or docblock lie at a place. */
function declaredAt(
  project: Project,
  { path, start }: Location,
): { info: ClassInfo; declared: Declared } | undefined {
  const holds = (declared: Declared): boolean =>
    Math.min(declared.start, declared.docblock?.start ?? Infinity) <= start && start < declared.end;
  const info = project.classes.declaredIn(path).find(({ summary }) => holds(summary));
  return (
    info && {
      info,
      declared: [...info.summary.properties, ...info.summary.methods].find(holds) ?? info.summary,
    }
  );
}

function addInPhp(
  project: Project,
  mapping: ClassMapping,
  member: MemberMapping,
  settings: Settings,
): TextEdit[] {
  const place = member.kind === 'expression' ? undefined : declaredAt(project, member.nameLocation);
  if (!place) return [];
  const { file, scope } = place.info.summary;
  const version = metadataSettings(project).jmsVersion;
  const used = [member, ...mapping.members, mapping].flatMap(({ declarations }) => declarations)[0]?.spelling;
  const spelling =
    used === 'annotation' || used === 'attribute'
      ? used
      : PHP_SPELLINGS.find((each) => !whyUnusable(project, file.path, each));
  if (!spelling) return [];
  const { nameOf, edits } = annotationNames(file, scope);
  const add = annotationTexts(settings, { spelling, version, nameOf });
  return [...edits(), ...annotationEdits(file.text, place.declared, { spelling, add })];
}

function addInYaml(
  text: string,
  { nameLocation, declarations, blank, whole }: MemberMapping,
  settings: Settings,
): TextEdit[] {
  const unit = indentationUnit(text);
  const lines = yamlOptionLines(settings, 'property', unit);
  const rest = /^\s*:[ \t]*([^\r\n]*)/.exec(text.slice(nameLocation.end));
  if (!rest) return [];
  const lineEnd = nameLocation.end + rest[0].length;
  const value = rest[1] ?? '';
  if (value.startsWith('{') && !blank) {
    const start = lineEnd - value.length + 1;
    return lines.length === 1 && !/[,[\]{}]/.test(lines[0]?.replace(/'.*'/, '') ?? '')
      ? [{ start, end: start, newText: ` ${lines[0]},` }]
      : [];
  }
  if (!/^(~|null|\{\s*\}|\[\s*\])?\s*(#.*)?$/.test(value)) return [];
  const sibling = declarations
    .map(({ name }) => name.start)
    .filter((start) => start > lineEnd && start < whole.end);
  const indentations = sibling.map((start) => indentationAt(text, start)).sort((a, b) => a.length - b.length);
  const indentation = indentations[0] ?? indentationAt(text, nameLocation.start) + unit;
  const comment = /#.*$/.exec(value)?.[0];
  const added = lines.map((line) => lineEnding(text) + indentation + line).join('');
  return [{ start: nameLocation.end, end: lineEnd, newText: `:${comment ? ` ${comment}` : ''}${added}` }];
}

export function addOption(
  project: Project,
  mapping: ClassMapping,
  member: MemberMapping,
  option: OptionId,
  value: PlainValue,
): FileChange[] {
  const { path, end } = member.nameLocation;
  const settings: Settings = new Map([[option, value]]);
  if (mapping.source === 'php') return editing(path, addInPhp(project, mapping, member, settings));
  if (mapping.source === 'yaml')
    return editing(path, addInYaml(project.files.text(path) ?? '', member, settings));
  const newText = xmlOptionAttributes(settings, 'property');
  return editing(path, newText ? [{ start: end + 1, end: end + 1, newText }] : []);
}

function removeFromFile(text: string, { whole: span, spelling }: Declaration): TextEdit[] {
  const whole = { start: span.start, end: endBeforeComments(text, span, commentsIn(span.path, text)) };
  const line = wholeLines(text, whole);
  const [before, after] = [text.slice(line.start, whole.start), text.slice(whole.end, line.end)];
  if (before.trim() === '' && after.trim() === '') return [{ ...line, newText: '' }];
  if (spelling === 'xml')
    return [{ start: text.slice(0, whole.start).trimEnd().length, end: whole.end, newText: '' }];
  return [
    { start: whole.start, end: whole.end + (/^[ \t]*,?[ \t]*/.exec(after)?.[0].length ?? 0), newText: '' },
  ];
}

/** In PHP this removes the whole attribute or annotation. */
export function removeOption(project: Project, declaration: Declaration): FileChange[] {
  const { whole, annotation } = declaration;
  const text = project.files.text(whole.path) ?? '';
  if (!annotation) return editing(whole.path, removeFromFile(text, declaration));
  const declared = declaredAt(project, whole)?.declared;
  return editing(whole.path, declared ? annotationEdits(text, declared, { remove: [whole] }) : []);
}
