import type { Groups, PreviewRequest } from '../serializer/preview-types';

/** A preview's request without its texts. With `method`, it is an API exchange. */
export interface PreviewOptions extends Pick<
  PreviewRequest,
  'direction' | 'format' | 'groups' | 'version' | 'serializeNull' | 'maxDepthChecks' | 'runConstructor'
> {
  readonly type: string;
  /** Roles only: a token is never stored. */
  readonly viewer?: { readonly roles: readonly string[] };
  readonly method?: 'GET' | 'POST' | 'PUT';
  readonly errorStyle?: 'problem' | 'violations' | 'form';
  readonly secured?: boolean;
  readonly errorDocumentation?: string;
  readonly validationGroups?: readonly string[];
}

interface Shape {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

const text: Shape = { expected: 'a string', accepts: (value) => typeof value === 'string' };
const flag: Shape = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

function oneOf(...choices: string[]): Shape {
  return {
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => typeof value === 'string' && choices.includes(value),
  };
}

/** In the order in which options are written. */
const shapes: Record<keyof PreviewOptions, Shape> = {
  type: text,
  direction: oneOf('serialize', 'deserialize'),
  method: oneOf('GET', 'POST', 'PUT'),
  format: oneOf('json', 'xml', 'hal-xml', 'yaml'),
  groups: { expected: 'a list of names, or an object for nested groups', accepts: isGroups },
  version: text,
  serializeNull: flag,
  maxDepthChecks: flag,
  runConstructor: flag,
  viewer: { expected: 'an object such as {"roles": ["ROLE_USER"]}', accepts: isRoles },
  errorStyle: oneOf('problem', 'violations', 'form'),
  secured: flag,
  errorDocumentation: text,
  validationGroups: { expected: 'a list of names', accepts: isNames },
};

export const optionShapes: ReadonlyMap<string, Shape> = new Map(Object.entries(shapes));

export function isGroups(value: unknown): value is Groups {
  if (typeof value !== 'object' || value === null) return false;
  return Object.values(value).every((entry) => typeof entry === 'string' || isGroups(entry));
}

function isRoles(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || !('roles' in value)) return false;
  return Object.keys(value).length === 1 && isNames(value.roles);
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every(text.accepts);
}
