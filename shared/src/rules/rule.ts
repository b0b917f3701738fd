import type { Project } from '../project/project';
import { NONE } from '../text/lists';
import type { Diagnostic, Severity } from './diagnostic';

/** The file that a rule looks at. Rules see every PHP, YAML and XML file and `jms-lens.json`, so they leave early. */
export interface CheckedFile {
  readonly project: Project;
  readonly path: string;
  readonly text: string;
}

/** What a rule found. Findings that lie in another file than the checked one are dropped. */
export interface Finding extends Omit<Diagnostic, 'code' | 'severity'> {
  /** Set where this case is milder or worse than the rule's usual one. */
  readonly severity?: Severity;
}

export interface RuleExample {
  readonly language: 'php' | 'yaml' | 'xml' | 'json';
  readonly wrong: string;
  readonly right: string;
}

/** One kind of mistake. `what`, `why` and `example` are Markdown for its section of `docs/rules.md`. */
export interface Rule {
  /** Users name it in `jms-lens.json` and in suppression comments, so it never changes. */
  readonly code: string;
  readonly severity: Severity;
  /** One sentence: what it finds. */
  readonly what: string;
  /** What JMS does in that case. */
  readonly why: string;
  readonly example: RuleExample;
  readonly check: (file: CheckedFile) => Iterable<Finding>;
}

/** Further findings of a rule, from a plug-in. It holds the rule itself, so that a wrong name does not compile. */
export type RuleExtension = readonly [rule: Rule, check: Rule['check']];

/** A chapter of the manual. */
export interface RuleGroup {
  readonly title: string;
  readonly rules: readonly Rule[];
}

/**
 * A check that is called only for a file that has some of its subjects. Most rules have none in most files, and
 * starting their generators for nothing would add about a twentieth to a project's check.
 */
export function whenAny<Subject>(
  subjectsOf: (file: CheckedFile) => readonly Subject[],
  check: (subjects: readonly Subject[], file: CheckedFile) => Iterable<Finding>,
): Rule['check'] {
  return (file) => {
    const subjects = subjectsOf(file);
    return subjects.length === 0 ? NONE : check(subjects, file);
  };
}

/** Like `whenAny`, where most files have subjects, but none that the rule could object to. */
export function whenSome<Subject>(
  subjectsOf: (file: CheckedFile) => readonly Subject[],
  isSuspect: (subject: Subject) => boolean,
  check: (subjects: readonly Subject[], file: CheckedFile) => Iterable<Finding>,
): Rule['check'] {
  return (file) => {
    const subjects = subjectsOf(file);
    return subjects.some(isSuspect) ? check(subjects.filter(isSuspect), file) : NONE;
  };
}

/** Like `whenAny`, for a rule that few files concern. */
export function onlyIf(concerns: (file: CheckedFile) => boolean, check: Rule['check']): Rule['check'] {
  return (file) => (concerns(file) ? check(file) : NONE);
}
