import type { ContextDefaults } from '../setup/settings';
import { groupsToPhp } from '../shape/groups';
import { jmsError } from './exceptions';
import { checkLength, checkPayloadSize } from './limits';
import type { PreviewRequest } from './preview-types';
import { checkFields, flag, requestFields, text } from './request-fields';
import type { ContextOptions } from './run';

const FIELDS = {
  ...requestFields,
  sample: text,
  payload: text,
  target: text,
  pretty: flag,
  explain: flag,
  ignoreDefaults: flag,
};

/** A request arrives as JSON, so its declared type promises nothing. */
export function validRequest(given: PreviewRequest): PreviewRequest {
  checkFields(given, FIELDS);
  const fields = Object.entries(given).filter(([, value]) => value !== null && value !== undefined);
  for (const [field, value] of fields) {
    if (typeof value === 'string') checkLength(field, value.length);
  }
  checkPayloadSize(given.payload ?? '');
  return Object.fromEntries(fields);
}

/** The request's options over those of the project's default context. */
export function contextOptions(request: PreviewRequest, configured: ContextDefaults): ContextOptions {
  const defaults = request.ignoreDefaults ? {} : configured;
  if (request.groups && Object.keys(request.groups).length === 0) {
    throw jmsError('LogicException', 'The groups must not be empty.');
  }
  const groups = request.groups ?? (defaults.groups?.length ? defaults.groups : undefined);
  return {
    groups: groups && groupsToPhp(groups),
    version: request.version ?? defaults.version,
    serializeNull: request.serializeNull ?? defaults.serializeNull ?? false,
    maxDepthChecks: request.maxDepthChecks ?? defaults.maxDepthChecks ?? false,
  };
}
