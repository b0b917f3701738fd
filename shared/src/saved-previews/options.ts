import type { PreviewRequest } from '../serializer/preview-types';
import { flag, isTextList, oneOf, requestFields, text, type Expectation } from '../serializer/request-fields';
import type { Direction } from '../setup/settings';

export const HTTP_METHODS = ['GET', 'POST', 'PUT'] as const;
export const ERROR_STYLES = ['problem', 'violations', 'form'] as const;

export interface ExchangeOptions {
  readonly method?: (typeof HTTP_METHODS)[number];
  readonly errorStyle?: (typeof ERROR_STYLES)[number];
  readonly secured?: boolean;
  /** Turns a problem's `type` into a URL below this one. */
  readonly errorDocumentation?: string;
  /** By default, `Default`. */
  readonly validationGroups?: readonly string[];
}

export const exchangeFields: Record<keyof ExchangeOptions, Expectation> = {
  method: oneOf(...HTTP_METHODS),
  errorStyle: oneOf(...ERROR_STYLES),
  secured: flag,
  errorDocumentation: text,
  validationGroups: { expected: 'a list of names', accepts: isTextList },
};

/** A preview's request without its texts. With `method`, it is an API exchange. */
export interface PreviewOptions
  extends
    ExchangeOptions,
    Pick<
      PreviewRequest,
      | 'endpoint'
      | 'maybeGroups'
      | 'direction'
      | 'format'
      | 'groups'
      | 'version'
      | 'serializeNull'
      | 'maxDepthChecks'
      | 'runConstructor'
    > {
  /** Empty where `endpoint` gives it. */
  readonly type: string;
  /** Roles only: a token is never stored. */
  readonly viewer?: { readonly roles: readonly string[] };
}

/** In the order in which options are written. */
const expectations: Record<keyof PreviewOptions, Expectation> = {
  ...requestFields,
  viewer: { expected: 'an object such as {"roles": ["ROLE_USER"]}', accepts: isRoles },
  ...exchangeFields,
};

export const optionFields: ReadonlyMap<string, Expectation> = new Map(Object.entries(expectations));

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
  return Object.keys(value).length === 1 && isTextList(value.roles);
}
