import { configPath, configReading, missingDirectories } from '../../setup/project-config';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { replaceText } from '../fixes/replace';
import { onlyIf, type Rule } from '../rule';

/** `ruleCodes` is a function, because the list of all rules holds this one too. */
export function projectFile(ruleCodes: () => readonly string[]): Rule {
  return {
    code: 'project-file',
    severity: 'warning',
    what: 'A mistake in `jms-lens.json`: bad JSON, an unknown setting or rule, a wrong value, or a missing directory.',
    why: 'JMS Lens ignores what it cannot read there and detects that setting instead. A missing metadata directory is an error, because JMS throws when it is given one.',
    example: { language: 'json', wrong: '{ "naming": "camelCase" }', right: '{ "naming": "camel_case" }' },
    check: onlyIf(
      ({ project, path }) => path === configPath(project),
      function* ({ project, path }) {
        const { faults, ruleKeys } = configReading(project);
        const unknownRules = [...ruleKeys]
          .filter(([code]) => !ruleCodes().includes(code))
          .map(([code, span]) => ({
            span,
            message: `There is no rule "${code}".`,
            replacement: nearest(code, ruleCodes()),
          }));
        for (const { span, message, replacement } of [...faults, ...unknownRules]) {
          const location = locate(path, span);
          yield {
            location,
            message: message + didYouMean(replacement),
            fixes: () => replaceText(location, replacement && `"${replacement}"`),
          };
        }
        for (const directory of missingDirectories(project)) {
          if (!directory.origin) continue;
          yield {
            location: directory.origin,
            severity: 'error',
            message: "This directory does not exist. The path is taken from the project's root.",
          };
        }
      },
    ),
  };
}
