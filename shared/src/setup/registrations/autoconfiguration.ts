/** Whether an application's `services` may tag a class without a tag being written for it. */
import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { ClassInfo } from '../../php/class-info';
import { isUsableGlob } from '../../project/globs';
import { resolvePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { entriesOf, flagOf, itemsOf, keyOf, textOf, valueAt, type ValueNode } from '../../text/value-node';
import { blocksIn } from '../symfony/blocks';
import { applicationConfigFiles } from '../symfony/configuration';

/** In XML and PHP, whatever may reach a class that it does not name. */
const TAGS_UNNAMED = /autoconfigure(?!\W+false)|instanceof|App::config/i;

/** Undefined for a pattern that cannot be read. A directory that matches brings all below it. */
function matches(project: Project, from: string, written: ValueNode, path: string): boolean | undefined {
  const pattern = textOf(written)?.replace('%kernel.project_dir%', project.root);
  if (pattern === undefined || /^@|%/.test(pattern) || !isUsableGlob(pattern)) return undefined;
  const glob = resolvePath(posix.dirname(from), pattern);
  return picomatch([glob, `${glob}/**`], { dot: true })(path);
}

function covers(project: Project, from: string, definition: ValueNode, { summary }: ClassInfo): boolean {
  const resource = valueAt(definition, 'resource');
  const test = (pattern: ValueNode): boolean | undefined =>
    matches(project, from, pattern, summary.file.path);
  return !!resource && test(resource) !== false && !itemsOf(valueAt(definition, 'exclude')).some(test);
}

function autoconfigures(project: Project, path: string, services: ValueNode, info: ClassInfo): boolean {
  const byDefault = valueAt(services, '_defaults', 'autoconfigure');
  return entriesOf(services).some((entry) => {
    const className = textOf(valueAt(entry.value, 'class')) ?? keyOf(entry);
    if (className !== info.name && !className?.includes('%') && !covers(project, path, entry.value, info))
      return false;
    const setting = valueAt(entry.value, 'autoconfigure') ?? byDefault;
    return (
      (setting !== undefined && flagOf(setting) !== false) || valueAt(services, '_instanceof') !== undefined
    );
  });
}

export function mayBeAutoconfigured(project: Project, info: ClassInfo): boolean {
  return [...applicationConfigFiles(project)].some((path) =>
    /\.ya?ml$/.test(path)
      ? blocksIn(project, path).some(
          ({ section, node }) => section === 'services' && autoconfigures(project, path, node, info),
        )
      : TAGS_UNNAMED.test(project.files.text(path) ?? ''),
  );
}
