import type { PreviewRequest } from '../serializer/preview-types';
import { flag, oneOf, requestShapes, type Shape, text } from '../serializer/request-shapes';
import type { Direction } from '../setup/settings';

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

/** In the order in which options are written. */
const shapes: Record<keyof PreviewOptions, Shape> = {
  ...requestShapes,
  viewer: { expected: 'an object such as {"roles": ["ROLE_USER"]}', accepts: isRoles },
  method: oneOf('GET', 'POST', 'PUT'),
  errorStyle: oneOf('problem', 'violations', 'form'),
  secured: flag,
  errorDocumentation: text,
  validationGroups: { expected: 'a list of names', accepts: isNames },
};

export const optionShapes: ReadonlyMap<string, Shape> = new Map(Object.entries(shapes));

/** What happens to the text that is given: an exchange's method decides, if there is one. */
export function directionOf({
  direction = 'serialize',
  method,
}: Pick<PreviewOptions, 'direction' | 'method'>): Direction {
  if (!method) return direction;
  return method === 'GET' ? 'serialize' : 'deserialize';
}

function isRoles(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || !('roles' in value)) return false;
  return Object.keys(value).length === 1 && isNames(value.roles);
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every(text.accepts);
}
