import { type Role, type Site, stringsIn } from '../../../features/sites/site';
import { isPhpPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { isMappingFile } from '../../../setup/mapping-files';
import { type MappedString, sliceMapped } from '../../../text/mapped-string';
import { expressionIn, type ExpressionSlot, expressionSlots } from '../expressions';
import { usesHateoas } from '../library';
import type { Relation, RelationMapping, RelationProvider } from '../model';
import { relationsIn } from '../relations';

const OPENING = 'expr(';

interface OwnedRelation {
  readonly relation: Relation;
  readonly className: string;
}

function mappingsIn(project: Project, path: string): readonly RelationMapping[] {
  const mayHaveAny = usesHateoas(project) && (isPhpPath(path) || isMappingFile(project, path));
  return mayHaveAny ? relationsIn(project, path) : [];
}

export function relationsWrittenIn(project: Project, path: string): OwnedRelation[] {
  return mappingsIn(project, path).flatMap(({ className, entries }) =>
    entries.flatMap((relation) => (relation.kind === 'relation' ? [{ relation, className }] : [])),
  );
}

/** While `expr(object.getOwner().` is being typed, its last `)` is not the wrapper's. */
function draftedExpression({ role, value }: ExpressionSlot): MappedString[] {
  if (value.kind !== 'string') return [];
  const { string } = value;
  const { text } = string;
  const bare = text.replace(/'[^']*'|"[^"]*"/g, '');
  const isOpen = text.startsWith(OPENING) && bare.split('(').length > bare.split(')').length;
  if (isOpen) return [sliceMapped(string, { start: OPENING.length, end: text.length })];
  if (text === `${OPENING})`) return [sliceMapped(string, { start: OPENING.length, end: OPENING.length })];
  const expression = expressionIn(value) ?? (role === 'excludeIf' ? string : undefined);
  return expression ? [expression] : [];
}

function stringsByRole(relation: Relation): [Role, MappedString[]][] {
  const exclusions = [relation.exclusion, relation.embedded?.exclusion].flatMap((each) => each ?? []);
  return [
    ['expression', expressionSlots(relation).flatMap(draftedExpression)],
    ['type', stringsIn(relation.embedded?.type)],
    ['group', exclusions.flatMap(({ groups }) => stringsIn(groups))],
    ['version', exclusions.flatMap((each) => [each.sinceVersion, each.untilVersion].flatMap(stringsIn))],
  ];
}

function providerSites({ name }: RelationProvider, className: string, path: string): Site[] {
  const expression = expressionIn(name);
  if (expression) return [{ role: 'expression', className, path, string: expression }];
  if (name.kind !== 'string') return [];
  const { text } = name.string;
  const colons = text.indexOf('::');
  if (colons < 0) return [];
  return [{ role: 'class', className, path, string: sliceMapped(name.string, { start: 0, end: colons }) }];
}

export function relationSites(project: Project, path: string): Site[] {
  return mappingsIn(project, path).flatMap(({ className, entries }) =>
    entries.flatMap((entry) =>
      entry.kind === 'provider'
        ? providerSites(entry, className, path)
        : stringsByRole(entry).flatMap(([role, strings]) =>
            strings.map((string) => ({ role, className, path, string })),
          ),
    ),
  );
}
