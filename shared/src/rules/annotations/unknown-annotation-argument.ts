import { nearestName, alternatives } from '../advice/wording';
import { replaceText } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';

export const unknownAnnotationArgument: Rule = {
  code: 'unknown-annotation-argument',
  severity: 'error',
  what: 'An argument that an annotation or attribute does not take.',
  why: 'Its constructor throws when JMS loads the class.',
  example: { language: 'php', wrong: "#[XmlList(entryName: 'lot')]", right: "#[XmlList(entry: 'lot')]" },
  check: whenAny(
    (file) => readingFaults(file, 'unknown-argument'),
    function* (faults, file) {
      for (const fault of faults) {
        const { word, candidates, location } = fault;
        const suggestion =
          word === ''
            ? undefined
            : (nearestName(word, candidates) ?? candidates.find((name) => word.startsWith(name)));
        const isBare = file.text.slice(location.start, location.end) === word;
        const choices =
          suggestion === undefined && candidates.length > 0 ? ` It takes ${alternatives(candidates)}.` : '';
        yield findingFor(fault, {
          message: fault.message + choices,
          suggestion,
          fixes: () => (isBare ? replaceText(location, suggestion) : []),
        });
      }
    },
  ),
};
