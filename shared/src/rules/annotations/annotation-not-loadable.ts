import { saysAnything } from '../../metadata/mappings';
import { importEdit } from '../../metadata/writers/imports';
import { namespaceOf, shortName } from '../../php/names';
import type { Fix } from '../diagnostic';
import { editFix } from '../fixes/replace';
import type { CheckedFile, Rule } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';
import { scopeIn } from '../subjects/scope';
import { isService } from '../subjects/services';

export const annotationNotLoadable: Rule = {
  code: 'annotation-not-loadable',
  severity: 'error',
  what: "Another library's annotation that is not imported, or whose class does not exist, in a class with JMS options.",
  why: "Doctrine's reader loads every annotation of a class for JMS, and throws an `AnnotationException` on one that it cannot find. Nothing is reported in a project that tells the reader to ignore names.",
  example: {
    language: 'php',
    wrong: '/**\n * @Assert\\NotBlank\n * @JMS\\Type("string")\n */',
    right:
      'use Symfony\\Component\\Validator\\Constraints as Assert;\n\n/**\n * @Assert\\NotBlank\n * @JMS\\Type("string")\n */',
  },
  check: (file) =>
    readingFaults(file, 'unloadable-annotation')
      .filter(({ owner }) => owner && saysAnything(owner.mapping) && !isService(owner))
      .map((fault) => findingFor(fault, { fixes: () => usualImport(file, fault) })),
};

function usualImport(file: CheckedFile, { word, location, candidates }: OwnedFault): Fix[] {
  const [namespace] = candidates;
  const php = file.project.files.php(file.path);
  const scope = scopeIn(file, location.start);
  if (namespace === undefined || !php || !scope) return [];
  const alias = namespaceOf(word);
  const clause = alias === shortName(namespace) ? namespace : `${namespace} as ${alias}`;
  return [editFix(`Import ${namespace}`, file.path, [importEdit(php, scope, clause)])];
}
