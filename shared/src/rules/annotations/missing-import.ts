import { ANNOTATION_NAMESPACE } from '../../metadata/catalogue';
import { importEdit } from '../../metadata/writers/imports';
import { findImport, namespaceOf, shortName } from '../../php/names';
import { SERIALIZER } from '../../setup/versions';
import { nearest } from '../../text/suggest';
import type { Fix } from '../diagnostic';
import { editFix, replaceText } from '../fixes/replace';
import type { CheckedFile, Finding } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';
import { scopeIn } from '../subjects/scope';
import { isService } from '../subjects/services';

/** Symfony and others have annotations and attributes of these names too. */
const SHARED_NAMES = new Set(['Type', 'Groups', 'SerializedName', 'MaxDepth', 'Exclude', 'Version']);

/** Names of JMS's annotations or attributes that no `use` statement covers. */
export function missingImports(file: CheckedFile, spelling: 'annotation' | 'attribute'): Finding[] {
  return readingFaults(file, 'not-imported')
    .filter((fault) => fault.spelling === spelling && isMeantForJms(file, fault))
    .map((fault) => {
      const written = shortName(fault.word);
      const meant = fault.candidates.includes(written) ? written : nearest(written, fault.candidates);
      const effect = fault.thrown ? '' : ' JMS does not read this attribute.';
      return findingFor(fault, {
        message: fault.message + effect,
        meant,
        suggestion: meant === written ? undefined : meant,
        fixes: () => (meant === undefined ? [] : importFixes(file, fault, meant)),
      });
    });
}

/** `@Since 1.2` is prose in a file that knows nothing of JMS, and so is any leftover in a project without it. */
function isMeantForJms({ project, text }: CheckedFile, { location, spelling, owner }: OwnedFault): boolean {
  // There it is an example for the reader.
  if (spelling === 'annotation' && owner && isService(owner)) return false;
  if (text.includes('JMS\\')) return true;
  const isProse =
    spelling === 'annotation' && /^[ \t]+[^\s(@*]/.test(text.slice(location.end, location.end + 40));
  return !isProse && project.composer.has(SERIALIZER) !== 'no';
}

function importFixes(file: CheckedFile, { word, location }: OwnedFault, meant: string): Fix[] {
  const php = file.project.files.php(file.path);
  const scope = scopeIn(file, location.start);
  if (!php || !scope) return [];
  const safe = meant === shortName(word) && !SHARED_NAMES.has(meant);
  const alias = scope.imports.find(({ name }) => name === ANNOTATION_NAMESPACE)?.alias;
  if (alias) return replaceText(location, `${alias}\\${meant}`, { safe });

  const prefix = namespaceOf(word);
  if (prefix.includes('\\')) return [];
  if (prefix === '' && findImport(scope, meant)) return replaceText(location, meant);
  const imported = prefix === '' ? `${ANNOTATION_NAMESPACE}\\${meant}` : ANNOTATION_NAMESPACE;
  const respelling = { start: location.end - shortName(word).length, end: location.end, newText: meant };
  const edits = [
    importEdit(
      php,
      scope,
      prefix === '' || prefix === shortName(imported) ? imported : `${imported} as ${prefix}`,
    ),
    ...(meant === shortName(word) ? [] : [respelling]),
  ];
  return [editFix(`Import ${imported}`, file.path, edits, safe)];
}
