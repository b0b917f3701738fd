import { loadedMapping } from '../../metadata/mappings';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { classNamesIn } from '../../setup/mapping-content';
import { mappingFiles } from '../../setup/mapping-files';
import { nearest } from '../../text/suggest';
import type { MappingSymbol } from '../sites/symbol';

function namesThatPhpLacks(project: Project, symbol: MappingSymbol): string[] {
  if (symbol.kind === 'class') {
    const names = mappingFiles(project).flatMap((path) => classNamesIn(project, path));
    return names.filter((name) => project.classes.find(name).status === 'missing');
  }
  const owner = symbol.kind === 'property' ? classNamed(project, symbol.className) : undefined;
  const members = (owner && loadedMapping(project, owner)?.members) ?? [];
  return members
    .filter(({ kind, name }) => kind === 'property' && owner?.findProperty(name).status === 'missing')
    .map(({ name }) => name);
}

/** What a class or property was probably called before its rename: a name that only mapping files still have. */
export function formerName(project: Project, symbol: MappingSymbol): string | undefined {
  const names = namesThatPhpLacks(project, symbol).filter((name) => name !== symbol.name);
  return names.length === 1 ? names[0] : nearest(symbol.name, names);
}
