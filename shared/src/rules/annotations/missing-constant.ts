import { found } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import { nearest } from '../../text/suggest';
import { replaceText } from '../fixes/replace';
import type { CheckedFile, Rule } from '../rule';
import { findingFor, type Problem, readingProblems } from '../subjects/reading-problems';
import { scopeAt } from '../subjects/scope';

export const missingConstant: Rule = {
  code: 'missing-constant',
  severity: 'error',
  what: 'A class constant in a mapping that does not exist.',
  why: "PHP, Doctrine's reader or Symfony's YAML parser throws when JMS loads the class.",
  example: { language: 'php', wrong: '#[Groups([Audience::PUBLC])]', right: '#[Groups([Audience::PUBLIC])]' },
  *check(file) {
    for (const problem of readingProblems(file, 'missing-constant')) {
      const { location } = problem;
      const [, className, name] =
        /([\w\\]+)::(\w+)$/.exec(file.text.slice(location.start, location.end)) ?? [];
      const suggestion = className && name ? nearest(name, constantsOf(file, problem, className)) : undefined;
      const nameLocation = { ...location, start: location.end - (name?.length ?? 0) };
      yield findingFor(problem, { suggestion, fixes: () => replaceText(nameLocation, suggestion) });
    }
  },
};

function constantsOf(file: CheckedFile, { location, owner }: Problem, written: string): string[] {
  const scope = scopeAt(file, location.start);
  const className = scope ? resolveClassName(written, scope) : written;
  const info = className === 'self' ? owner?.class : found(file.project.classes.find(className));
  return info?.constants.map(({ name }) => name) ?? [];
}
