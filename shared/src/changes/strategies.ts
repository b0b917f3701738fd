/** The project's own parts of the serializer. They decide on any class, and no shape follows their code. */
import { type ClassInfo, found, lineageOf } from '../php/class-info';
import { isPhpPath } from '../project/paths';
import { locate, type Location } from '../text/span';
import { classPlace } from './compare/causes';
import { codeDifference } from './compare/code';
import { wiresOf } from './compare/start';
import type { Change, Comparison } from './model';
import { changedFiles } from './scope/changed-files';
import { applicationClass, classesOfFile } from './scope/mapped';
import { namesOf } from './scope/renames';
import { quotedClass } from './wording';

const ROLES = new Map([
  ['JMS\\Serializer\\Naming\\PropertyNamingStrategyInterface', 'naming strategy'],
  ['JMS\\Serializer\\Exclusion\\ExclusionStrategyInterface', 'exclusion strategy'],
  ['JMS\\Serializer\\Accessor\\AccessorStrategyInterface', 'accessor strategy'],
  ['JMS\\Serializer\\Construction\\ObjectConstructorInterface', 'object constructor'],
  ['Metadata\\Driver\\DriverInterface', 'metadata driver'],
  ['Hateoas\\Configuration\\Metadata\\ConfigurationExtensionInterface', 'Hateoas extension'],
]);

/** By their names, so that their order makes no difference. */
function methodsOf(info: ClassInfo): Location[] {
  return lineageOf(info)
    .filter(({ builtIn }) => !builtIn)
    .flatMap(({ summary }) => summary.methods.map((method) => ({ path: summary.file.path, method })))
    .filter(({ method }) => method.body)
    .sort((a, b) => a.method.name.localeCompare(b.method.name))
    .map(({ path, method }) => locate(path, method));
}

export function editedStrategies(comparison: Comparison): Pick<Change, 'level' | 'text' | 'location'>[] {
  const { before, after } = comparison;
  return changedFiles(comparison)
    .filter(isPhpPath)
    .flatMap((path) => classesOfFile(after, path))
    .flatMap((name) => {
      const is = applicationClass(after, name);
      const [, role] = [...ROLES].find(([contract]) => is?.isA(contract) === 'yes') ?? [];
      const was = role && found(before.classes.find(namesOf(comparison, name).before ?? name));
      if (!is || !was) return [];
      const edit = codeDifference(wiresOf(comparison), { before: methodsOf(was), after: methodsOf(is) });
      const text = `The code of the ${role} ${quotedClass(name)} has changed`;
      return edit ? { level: 'unknown', text, location: edit.location ?? classPlace(is) } : [];
    });
}
