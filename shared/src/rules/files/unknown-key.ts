import { isPhpPath } from '../../project/paths';
import { flatMapped, NONE } from '../../text/lists';
import { renameKey } from '../fixes/rename-key';
import { type CheckedFile, type Finding, onlyIf, type Rule } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';
import { faultFrom, meantKey, placeAdvice } from './meant-keys';
import { withHabitsJoined } from './repeated-keys';
import { strayKeys } from './stray-keys';

/** `integrationKeys` are keys of a class in YAML that other libraries read. */
export function unknownKey(integrationKeys: readonly string[]): Rule {
  return {
    code: 'unknown-key',
    severity: 'warning',
    what: 'A YAML key, XML attribute or XML element that JMS does not read.',
    why: "JMS ignores it without a word. A misspelt `exclude` or `exclusion_policy` leaks fields. Where JMS throws without the key, as for a discriminator's `field_name`, this is an error. A key that stands more than three times in a file is reported once.",
    example: {
      language: 'yaml',
      wrong: 'grams:\n    serialized-name: weight',
      right: 'grams:\n    serialized_name: weight',
    },
    check: onlyIf(
      ({ path }) => !isPhpPath(path),
      function* (file) {
        const findings = flatMapped(readingFaults(file, 'unknown-key'), (fault) => {
          const { word, candidates, spelling, target } = fault;
          const sharedKeys: readonly string[] =
            spelling === 'yaml' && target === 'class' ? integrationKeys : NONE;
          if (sharedKeys.includes(word)) return NONE;
          return [findingOf(file, fault, meantKey(word, [...candidates, ...sharedKeys]))];
        });
        if (findings.length > 0) yield* withHabitsJoined(findings);
        yield* strayKeys(file);
      },
    ),
  };
}

function findingOf(file: CheckedFile, fault: OwnedFault, nearest: string | undefined): Finding {
  const isVersioned = fault.candidates.length === 0;
  const place = isVersioned ? undefined : placeAdvice(fault);
  // A key that exists elsewhere is misplaced rather than misspelt, unless it is another spelling's name.
  const suggestion = place === undefined || nearest?.includes(fault.word) ? nearest : undefined;
  const advice = suggestion !== undefined || isVersioned ? '' : ` ${place ?? 'Remove it.'}`;
  const isFatal = faultFrom(fault, fault.owner) !== undefined;
  const finding = findingFor(fault, {
    message: isFatal ? `${fault.message} Without "${nearest}" it throws when it loads the class.` : undefined,
    suggestion,
    meant: suggestion ?? fault.word,
    fixes: () => (suggestion === undefined ? [] : renameKey(file, fault.location.start, suggestion)),
  });
  return { ...finding, message: finding.message + advice, severity: isFatal ? 'error' : finding.severity };
}
