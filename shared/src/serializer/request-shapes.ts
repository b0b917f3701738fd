import { InvalidRequest } from '../samples/invalid-request';
import { PREVIEW_FORMATS, type Groups } from './preview-types';

/** What a field of a request may hold. */
export interface Shape {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export const text: Shape = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const flag: Shape = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

export function oneOf(...choices: string[]): Shape {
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

export const requestShapes = {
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

/** Fields without a shape pass, and so does null, which many clients send for a field that they leave out. */
export function checkFields(request: object, shapes: Readonly<Record<string, Shape>>): void {
  for (const [field, value] of Object.entries(request)) {
    const shape = Object.hasOwn(shapes, field) ? shapes[field] : undefined;
    if (shape && value !== null && value !== undefined && !shape.accepts(value))
      throw new InvalidRequest(`"${field}" must be ${shape.expected}.`);
  }
}
