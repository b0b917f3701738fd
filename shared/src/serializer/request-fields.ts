import { InvalidRequest } from '../samples/invalid-request';
import { PREVIEW_FORMATS, type Groups } from './preview-types';

/** What a field of a request may hold. */
export interface Expectation {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export const text: Expectation = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const flag: Expectation = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export function oneOf(...choices: string[]): Expectation {
  return {
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => typeof value === 'string' && choices.includes(value),
  };
}

const DEEPEST_GROUPS = 100;

export function isGroups(value: unknown, depth = 0): value is Groups {
  if (typeof value !== 'object' || value === null || depth >= DEEPEST_GROUPS) return false;
  return Object.values(value).every((entry) => typeof entry === 'string' || isGroups(entry, depth + 1));
}

export const requestFields = {
  type: text,
  endpoint: text,
  maybeGroups: flag,
  direction: oneOf('serialize', 'deserialize'),
  format: oneOf(...PREVIEW_FORMATS),
  groups: {
    expected: `a list of names, or an object for nested groups (${DEEPEST_GROUPS} levels at most)`,
    accepts: isGroups,
  },
  version: text,
  serializeNull: flag,
  maxDepthChecks: flag,
  runConstructor: flag,
};

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** Fields that nothing is expected of pass, and so does null, which many clients send for a field that they leave out. */
export function checkFields(request: object, expectations: Readonly<Record<string, Expectation>>): void {
  for (const [field, value] of Object.entries(request)) {
    const expectation = Object.hasOwn(expectations, field) ? expectations[field] : undefined;
    if (expectation && value !== null && value !== undefined && !expectation.accepts(value))
      throw new InvalidRequest(`"${field}" must be ${expectation.expected}.`);
  }
}
