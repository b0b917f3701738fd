import type { Groups } from './preview-types';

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
  direction: oneOf('serialize', 'deserialize'),
  format: oneOf('json', 'xml', 'hal-xml', 'yaml'),
  groups: {
    expected: `a list of names, or an object for nested groups (${DEEPEST_GROUPS} levels at most)`,
    accepts: isGroups,
  },
  version: text,
  serializeNull: flag,
  maxDepthChecks: flag,
  runConstructor: flag,
};
