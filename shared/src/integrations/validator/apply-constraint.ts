import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { phpValueOf } from '../../setup/code/node-values';
import type { Check, Failure, Subject } from './checks/check';
import { choice } from './checks/choice';
import { comparisonChecks } from './checks/comparison';
import { presenceChecks } from './checks/presence';
import { sizeChecks } from './checks/size';
import { textChecks } from './checks/text';
import { type } from './checks/type';
import type { Constraint } from './constraint';

const checks = new Map<string, Check>(
  Object.entries({
    ...presenceChecks,
    ...sizeChecks,
    ...comparisonChecks,
    ...textChecks,
    Choice: choice,
    Type: type,
  }),
);

export interface Breach {
  readonly message: string;
  /** From the constraint's `payload["error_code"]`. */
  readonly errorCodes: readonly PhpValue[];
}

export function optionOf({ options }: Constraint, ...names: string[]): PhpValue {
  const values = names.map((name) => options.get(name)).map((node) => (node ? phpValueOf(node) : null));
  return values.find((value) => value !== null) ?? null;
}

export function listOf(value: PhpValue | undefined): PhpValue[] {
  if (value instanceof PhpArray) return value.values();
  return value === null || value === undefined ? [] : [value];
}

export function breachOf(
  constraint: Constraint,
  { messageOption, text, parameters, plural }: Failure,
): Breach {
  const custom = optionOf(constraint, messageOption);
  const forms = typeof custom !== 'string' ? [text] : plural === undefined ? [custom] : custom.split('|');
  const form = forms[plural === 1n ? 0 : 1] ?? forms[0] ?? text;
  const values = new Map(Object.entries(parameters));
  const payload = optionOf(constraint, 'payload');
  return {
    message: form.replace(/\{\{ (\w+) \}\}/g, (placeholder, name) => values.get(name) ?? placeholder),
    errorCodes: listOf(payload instanceof PhpArray ? payload.get('error_code') : null),
  };
}

export function subjectOf(constraint: Constraint, subject: Omit<Subject, 'option'>): Subject {
  return { ...subject, option: (...names) => optionOf(constraint, ...names) };
}

/** Throws `NotEvaluated` for a constraint that has no check here. */
export function applyConstraint(
  constraint: Constraint,
  subject: Omit<Subject, 'option'>,
): Breach | undefined {
  const check = checks.get(constraint.name);
  if (!check) throw new NotEvaluated('JMS Lens does not know it');
  const unread = constraint.options.get('value');
  if (unread?.kind === 'unknown') throw new NotEvaluated(unread.reason);
  const failure = check(subjectOf(constraint, subject));
  return failure && breachOf(constraint, failure);
}
