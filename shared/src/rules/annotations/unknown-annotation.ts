import { ANNOTATION_NAMESPACE, signatureNamed } from '../../metadata/catalogue';
import { importedName, namespaceOf, shortName } from '../../php/names';
import { nearest } from '../../text/suggest';
import type { Fix } from '../diagnostic';
import { editFix } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';
import { scopeIn } from '../subjects/scope';

export const unknownAnnotation: Rule = {
  code: 'unknown-annotation',
  severity: 'error',
  what: "A name in JMS's namespace that is not an annotation of the project's JMS version, such as `HandlerCallback` after 1.x.",
  why: "Doctrine's reader throws on such an annotation. PHP and JMS ignore such an attribute, which makes it a warning.",
  example: {
    language: 'php',
    wrong: '/** @JMS\\SerialisedName("code") */',
    right: '/** @JMS\\SerializedName("code") */',
  },
  check: whenAny(
    (file) => readingFaults(file, 'unknown-annotation'),
    function* (faults, file) {
      for (const fault of faults) {
        const written = shortName(fault.word);
        const suggestion = nearest(written, fault.candidates);
        const successor = signatureNamed(signatureNamed(written)?.replacement ?? '')?.name;
        const meant = suggestion ?? successor;
        yield findingFor(fault, {
          message: fault.thrown ? fault.message : `${fault.message} The attribute is ignored.`,
          suggestion,
          meant: meant ?? written,
          fixes: () => (meant === undefined ? [] : respell(file, fault, meant)),
        });
      }
    },
  ),
};

function respell(file: CheckedFile, { word, location }: OwnedFault, name: string): Fix[] {
  const scope = scopeIn(file, location.start);
  const full = word.startsWith('\\') ? word.slice(1) : scope && importedName(word, scope);
  // A name that is imported on its own gets the full name, because other uses may rely on that import.
  const keepsPrefix = word.includes('\\') && namespaceOf(full ?? word) === ANNOTATION_NAMESPACE;
  const newText = keepsPrefix ? `${namespaceOf(word)}\\${name}` : `\\${ANNOTATION_NAMESPACE}\\${name}`;
  return [editFix(`Change to ${name}`, file.path, [{ start: location.start, end: location.end, newText }])];
}
