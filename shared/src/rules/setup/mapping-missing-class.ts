import type { Project } from '../../project/project';
import { locate } from '../../text/span';
import { didYouMean } from '../../text/suggest';
import { nearestClass } from '../advice/class-names';
import { replaceText } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { entriesToCheck } from './mapping-entries';

export const mappingMissingClass: Rule = {
  code: 'mapping-missing-class',
  severity: 'warning',
  what: 'A mapping file for a class that does not exist.',
  why: 'JMS never reads it. If the class was renamed or moved, it has lost its mapping, and leaks the fields that the file excluded.',
  example: {
    language: 'yaml',
    wrong: '# Costumer.yml\nApp\\Costumer:\n    exclusion_policy: ALL',
    right: '# Customer.yml\nApp\\Customer:\n    exclusion_policy: ALL',
  },
  check: whenAny(entriesToCheck, function* (entries, file) {
    const { project, path } = file;
    for (const { name, span } of entries) {
      if (project.classes.find(name).status !== 'missing' || mayAppearLater(project, name)) continue;
      const suggestion = nearestClass(project, name);
      const location = locate(path, span);
      yield {
        location,
        message: `The class ${name} does not exist, so JMS never reads this mapping.${didYouMean(suggestion) || ' Correct the name, or delete the mapping.'}`,
        fixes: () =>
          replaceText(location, suggestion && path.endsWith('.xml') ? `"${suggestion}"` : suggestion),
      };
    }
  }),
};

/** A class that others extend is generated, as Propel's are; one without a namespace may be an old package's. */
function mayAppearLater(project: Project, name: string): boolean {
  return (
    project.classes.directSubtypes(name).length > 0 ||
    (!name.includes('\\') && !project.composer.vendorDirectory)
  );
}
