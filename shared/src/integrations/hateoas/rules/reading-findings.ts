import type { ReadingFaultKind } from '../../../metadata/declaration';
import { shortName } from '../../../php/names';
import { isPhpPath } from '../../../project/paths';
import { nearestName } from '../../../rules/advice/wording';
import { annotationArgumentType } from '../../../rules/annotations/annotation-argument-type';
import { annotationSyntax } from '../../../rules/annotations/annotation-syntax';
import { annotationWrongTarget } from '../../../rules/annotations/annotation-wrong-target';
import { missingArgument } from '../../../rules/annotations/missing-argument';
import { unknownAnnotation } from '../../../rules/annotations/unknown-annotation';
import { unknownAnnotationArgument } from '../../../rules/annotations/unknown-annotation-argument';
import type { Fix } from '../../../rules/diagnostic';
import { invalidOptionValue } from '../../../rules/files/invalid-option-value';
import { unknownKey } from '../../../rules/files/unknown-key';
import { renameKey } from '../../../rules/fixes/rename-key';
import { replaceText } from '../../../rules/fixes/replace';
import type { CheckedFile, Finding, RuleExtension } from '../../../rules/rule';
import { didYouMean } from '../../../text/suggest';
import type { RelationFault } from '../model';
import { checkedMappings } from './checked-relations';

const MISSPELLINGS: readonly ReadingFaultKind[] = ['unknown-key', 'unknown-argument', 'unknown-annotation'];

/** Names that other libraries, or Hateoas's other spellings, have for the same thing. */
const OTHER_NAMES = new Map([
  ['params', 'parameters'],
  ['rel', 'name'],
  ['name', 'rel'],
  ['route', 'href'],
  ['embed', 'embedded'],
  ['if', 'excludeIf'],
]);

function suggestionFor({ kind, word, candidates }: RelationFault): string | undefined {
  if (!MISSPELLINGS.includes(kind)) return undefined;
  return (
    nearestName(shortName(word), candidates) ?? candidates.find((name) => name === OTHER_NAMES.get(word))
  );
}

function respell(file: CheckedFile, { location, word }: RelationFault, name: string): Fix[] {
  if (isPhpPath(file.path)) {
    const place = { ...location, start: location.end - shortName(word).length };
    return file.text.slice(place.start, place.end) === shortName(word) ? replaceText(place, name) : [];
  }
  return renameKey(file, location.start, name);
}

function findingsOf(file: CheckedFile, kind: ReadingFaultKind): Finding[] {
  const faults = checkedMappings(file).flatMap(({ mapping }) => mapping.faults);
  return faults
    .filter((fault) => fault.kind === kind)
    .map((fault) => {
      const { location, message, thrown } = fault;
      const suggestion = suggestionFor(fault);
      return {
        location,
        message:
          message + (thrown ? ' Hateoas throws when it loads the class.' : '') + didYouMean(suggestion),
        severity: thrown ? 'error' : 'warning',
        fixes: () => (suggestion === undefined ? [] : respell(file, fault, suggestion)),
      };
    });
}

export const readingChecks: readonly RuleExtension[] = [
  [annotationSyntax, (file) => findingsOf(file, 'syntax')],
  [unknownAnnotation, (file) => findingsOf(file, 'unknown-annotation')],
  [annotationWrongTarget, (file) => findingsOf(file, 'wrong-target')],
  [unknownAnnotationArgument, (file) => findingsOf(file, 'unknown-argument')],
  [missingArgument, (file) => findingsOf(file, 'missing-argument')],
  [annotationArgumentType, (file) => (isPhpPath(file.path) ? findingsOf(file, 'argument-type') : [])],
  [unknownKey([]), (file) => findingsOf(file, 'unknown-key')],
  [
    invalidOptionValue,
    (file) => [
      ...findingsOf(file, 'invalid-value'),
      ...(isPhpPath(file.path) ? [] : findingsOf(file, 'argument-type')),
    ],
  ],
];
