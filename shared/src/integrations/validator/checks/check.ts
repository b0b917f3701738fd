import type { Project } from '../../../project/project';
import { isScalarOrNull, scalarToString, toInt } from '../../../runtime/coercion';
import { NotEvaluated } from '../../../runtime/errors';
import type { Interpreter } from '../../../runtime/evaluator/interpreter';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';

/** One value under one constraint. */
export interface Subject {
  readonly project: Project;
  readonly php: Interpreter;
  readonly value: PhpValue;
  /** The object whose member the value is. */
  readonly object: PhpObject;
  /** The first of these options that is set; null when none is. */
  option(...names: string[]): PhpValue;
  remark(message: string): void;
}

/** A violation before its message is filled in. */
export interface Failure {
  /** The option that replaces the default text. */
  readonly messageOption: string;
  readonly text: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** Chooses between the forms of a text such as `one|many`. */
  readonly plural?: bigint;
}

export type Check = (subject: Subject) => Failure | undefined;

export function isDate({ php }: Subject, value: PhpValue): value is PhpObject {
  return php.isInstance(value, 'DateTimeInterface');
}

export function isStringable({ php }: Subject, value: PhpValue): boolean {
  return value instanceof PhpObject
    ? php.callValue('method_exists', [value, '__toString']) === true
    : isScalarOrNull(value);
}

/** A value as Symfony's messages show it. */
export function shown(subject: Subject, value: PhpValue): string {
  if (value instanceof PhpArray) return 'array';
  if (value instanceof PhpObject) return subject.php.enumCaseOf(value)?.name ?? 'object';
  if (typeof value === 'string') return `"${value}"`;
  return value === null || typeof value === 'boolean' ? String(value) : scalarToString(value);
}

/** Like `shown`, but a date is written out. */
export function shownAsLimit(subject: Subject, value: PhpValue): string {
  if (!isDate(subject, value)) return shown(subject, value);
  subject.remark("Dates in validation messages are shown as PHP's intl extension writes them in English.");
  return subject.php.stringify(subject.php.callMethod(value, 'format', ['M j, Y, g:i\u202fA']));
}

export function failure(
  subject: Subject,
  text: string,
  parameters: Failure['parameters'] = {},
  messageOption = 'message',
): Failure {
  return { messageOption, text, parameters: { value: shown(subject, subject.value), ...parameters } };
}

/** What Symfony reports when a constraint cannot judge a value of this type. No option rewords it. */
export function wrongType(type: string): Failure {
  return { messageOption: '', text: 'This value should be of type {{ type }}.', parameters: { type } };
}

export function limitOption(subject: Subject, ...names: string[]): bigint | undefined {
  const limit = subject.option(...names);
  return limit === null ? undefined : toInt(limit);
}

export function refuseOptions(subject: Subject, ...names: string[]): void {
  const used = names.find((name) => subject.option(name) !== null);
  if (used) throw new NotEvaluated(`its option "${used}" is not supported`);
}

export function normalized(subject: Subject, text: string): string {
  const normalizer = subject.option('normalizer');
  return normalizer === null ? text : subject.php.stringify(subject.php.callValue(normalizer, [text]));
}

/** A check of text that null and the empty string pass. */
export function textCheck(check: (subject: Subject, text: string) => Failure | undefined): Check {
  return (subject) => {
    const { php, value } = subject;
    if (value === null || value === '') return undefined;
    if (!isStringable(subject, value)) return wrongType('string');
    const text = normalized(subject, php.stringify(value));
    const failed = check(subject, text);
    return failed && { ...failed, parameters: { ...failed.parameters, value: shown(subject, text) } };
  };
}
