import { suggestNames } from '../../features/completion/classes';
import { suggestQuoted } from '../../features/completion/parameters';
import type { Suggestion, Suggestions } from '../../features/completion/suggestion';
import { code, table } from '../../features/hover/markdown';
import { printValue } from '../../features/php-text';
import type { FeaturePlugin, TypeSupport } from '../../features/plugin';
import type { Site } from '../../features/sites/site';
import { constantMentions, type Mention } from '../../features/sites/symbol';
import type { ParameterCursor } from '../../features/sites/type-cursor';
import { derived } from '../../incremental/derived';
import type { ClassInfo } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import type { Span } from '../../text/span';
import type { TypeNode } from '../../type-expression/tree';
import { constantReference, isInlineTable, MAPPING_TABLE, readTable } from './table';

/** The constants that are, or may turn out to be, arrays. */
function tableNames(info: ClassInfo | undefined): string[] {
  return (info?.constants ?? [])
    .filter(
      ({ summary }) => summary.value && ['array', 'class-constant', 'deferred'].includes(summary.value.kind),
    )
    .map(({ name }) => name);
}

const tablesIn = stableList((project: Project, path) =>
  (project.files.php(path)?.classes ?? []).flatMap(({ name, constants }) =>
    constants.filter(({ value }) => value?.kind === 'array').map((constant) => `${name}::${constant.name}`),
  ),
);

const projectTables = derived((project: Project) =>
  project.filesMentioning('const ').flatMap((path) => tablesIn(project, path)),
);

function suggestTables(project: Project, cursor: ParameterCursor, site: Site, span: Span): Suggestions {
  const typed = cursor.text.slice(span.start, cursor.index);
  if (isInlineTable(typed)) return { span, items: [] };
  const reference = constantReference(typed);
  const named = classNamed(project, reference?.className);
  if (reference && named) {
    const items = tableNames(named).map((label): Suggestion => ({ label, kind: 'constant' }));
    return { span: { start: span.start + reference.nameSpan.start, end: span.end }, items };
  }
  const own = tableNames(classNamed(project, site.className)).map((name) => `${site.className}::${name}`);
  return suggestNames(cursor, span, [own, projectTables(project)], 'constant');
}

function mentions({ params: [source] }: TypeNode): Mention[] {
  const isReference = source?.kind === 'string' && !isInlineTable(source.value);
  return isReference ? constantMentions(source.value, source.content.start) : [];
}

function describe(project: Project, { params: [source] }: TypeNode): string | undefined {
  const reading = source?.kind === 'string' ? readTable(project, source.value) : undefined;
  if (reading?.status !== 'found') return undefined;
  const rows = [...reading.rows].map(([key, value]) => [
    code(JSON.stringify(String(key))),
    code(printValue(value)),
  ]);
  return table(['Serialized', 'PHP value'], rows) ?? 'The table is empty.';
}

const mappingTable: TypeSupport = {
  name: MAPPING_TABLE,
  help: 'Translates between PHP values and the codes in the output, by a table.',
  signatures: [
    [{ name: 'table', help: "`'Class::CONSTANT'` or a JSON object, with the codes as its keys." }],
  ],
  suggest: (project, cursor, site) =>
    cursor.position === 0
      ? suggestQuoted(cursor, (span) => suggestTables(project, cursor, site, span))
      : undefined,
  describe,
  mentions,
};

export const mappingTableFeatures: FeaturePlugin = { types: () => [mappingTable] };
