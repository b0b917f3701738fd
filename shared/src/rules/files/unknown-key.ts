import { nearestName } from '../advice/wording';
import type { Fix } from '../diagnostic';
import { placesOfKey } from '../fixes/rename-key';
import { editFix } from '../fixes/replace';
import type { CheckedFile, Rule } from '../rule';
import { findingFor, type Problem, readingProblems } from '../subjects/reading-problems';

/** Names from the other spellings, by the name that the key has in YAML. */
const OTHER_NAMES = new Map([
  ['since', 'since_version'],
  ['until', 'until_version'],
  ['entry', 'entry_name'],
  ['key_attribute', 'key_attribute_name'],
  ['field', 'field_name'],
  ['xml_root', 'xml_root_name'],
  ['expression', 'exp'],
  ['exp', 'expression'],
  ['getter', 'accessor_getter'],
  ['setter', 'accessor_setter'],
]);

/** `integrationKeys` are keys of a class in YAML that other libraries read. */
export function unknownKey(integrationKeys: readonly string[]): Rule {
  return {
    code: 'unknown-key',
    severity: 'warning',
    what: 'A YAML key, XML attribute or XML element that JMS does not read.',
    why: 'JMS ignores it without a word. A misspelt `exclude` or `exclusion_policy` leaks fields.',
    example: {
      language: 'yaml',
      wrong: 'grams:\n    serialized-name: weight',
      right: 'grams:\n    serialized_name: weight',
    },
    *check(file) {
      for (const problem of readingProblems(file, 'unknown-key')) {
        const { word, candidates, spelling, target } = problem;
        if (spelling === 'yaml' && target === 'class' && integrationKeys.includes(word)) continue;
        const known =
          spelling === 'yaml' && target === 'class' ? [...candidates, ...integrationKeys] : candidates;
        const suggestion = suggestionFor(word, known);
        yield findingFor(problem, {
          suggestion,
          meant: suggestion ?? word,
          fixes: () => (suggestion === undefined ? [] : rename(file, problem, suggestion)),
        });
      }
    },
  };
}

function suggestionFor(word: string, candidates: readonly string[]): string | undefined {
  const other = OTHER_NAMES.get(word.replaceAll('-', '_'));
  return candidates.find((name) => name.replaceAll('-', '_') === other) ?? nearestName(word, candidates);
}

function rename(file: CheckedFile, { location }: Problem, name: string): Fix[] {
  const places = placesOfKey(file, location.start, name);
  const edits = places.map(({ start, end }) => ({ start, end, newText: name }));
  return edits.length > 0 ? [editFix(`Change to ${name}`, file.path, edits)] : [];
}
