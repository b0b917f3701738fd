import type { ClassInfo } from '../php/class-info';
import { isWithin } from '../project/paths';
import type { Project } from '../project/project';
import { entriesOf, flagOf, keyOf, textOf, type ValueNode } from '../text/value-node';
import { BundleOptions } from './bundle/options';
import { projectConfig } from './project-config';
import { projectFact } from './project-fact';
import { bundles } from './symfony/bundles';
import { optionAt } from './symfony/config-block';
import { extensionBlocks, hasKernel } from './symfony/configuration';
import { applicationFiles } from './test-code';
import { versionsOf } from './versions';

interface Mappings {
  readonly listed: readonly { readonly prefix: string; readonly type: string | undefined }[];
  /** Whether these are all that can reach a class outside the bundles. */
  readonly isComplete: boolean;
  readonly reportsFieldsWhereDeclared: boolean;
}

function managersOf(orm: ValueNode): ValueNode[] {
  return [orm, ...entriesOf(optionAt(orm, 'entity_managers')).map(({ value }) => value)];
}

const doctrineMappings = projectFact((project): Mappings => {
  const { environment } = projectConfig(project);
  const options = new BundleOptions(project, environment, extensionBlocks(project, 'doctrine', environment));
  const managers = options.all('orm').flatMap(({ node }) => managersOf(node));
  const sections = managers.map((manager) => optionAt(manager, 'mappings'));
  const entries = sections.flatMap(entriesOf);
  const listed = entries.flatMap(({ value }) => {
    const prefix = textOf(optionAt(value, 'prefix'))?.replace(/^\\/, '');
    return prefix === undefined ? [] : [{ prefix, type: textOf(optionAt(value, 'type')) }];
  });
  const isUnread =
    options.computed('orm').length > 0 ||
    sections.some((section) => section?.kind === 'unknown') ||
    entries.some((entry) => !textOf(optionAt(entry.value, 'prefix')) && !keyOf(entry)?.endsWith('Bundle'));
  return {
    listed,
    reportsFieldsWhereDeclared: managers.some((manager) =>
      flagOf(optionAt(manager, 'report_fields_where_declared')),
    ),
    isComplete:
      listed.length > 0 &&
      !isUnread &&
      hasKernel(project) &&
      applicationFiles(project, 'MappingsPass').length === 0,
  };
});

/** The kind of mapping that DoctrineBundle reads for a class, such as `attribute`; `none`; or undefined if not known. */
export function doctrineDriverFor(project: Project, { name, summary }: ClassInfo): string | undefined {
  const { listed, isComplete } = doctrineMappings(project);
  const types = new Set(listed.filter(({ prefix }) => name.startsWith(prefix)).map(({ type }) => type));
  if (types.size > 0) return types.size === 1 ? [...types][0] : undefined;
  const { path } = summary.file;
  const isOwn =
    !isWithin(project.composer.vendorDirectory ?? `${project.root}/vendor`, path) &&
    !bundles(project).some(({ directory }) => directory && isWithin(directory, path));
  return isComplete && isOwn ? 'none' : undefined;
}

export function isOrm2(project: Project): boolean {
  return versionsOf(project, 'doctrine/orm')?.highest.major === 2;
}

/** By default, ORM 2 counts a mapped superclass's annotated fields for its subclasses only, unless they are private. */
export function leavesFieldsToSubclasses(project: Project): boolean {
  return isOrm2(project) && !doctrineMappings(project).reportsFieldsWhereDeclared;
}
