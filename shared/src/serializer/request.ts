import { InvalidRequest } from '../samples/invalid-request';
import type { ContextDefaults } from '../setup/settings';
import { jmsError } from './exceptions';
import { groupsToPhp } from './groups';
import { checkLength, checkPayloadSize } from './limits';
import type { PreviewRequest } from './preview-types';
import { flag, requestShapes, text, type Shape } from './request-shapes';
import type { ContextOptions } from './run';

const SHAPES = new Map<string, Shape>(
  Object.entries({
    ...requestShapes,
    sample: text,
    payload: text,
    target: text,
    pretty: flag,
    explain: flag,
  }),
);

/** A request arrives as JSON, so its declared type promises nothing. */
export function validRequest(given: PreviewRequest): PreviewRequest {
  // Many clients send null for a field that they leave out.
  const fields = Object.entries(given).filter(([, value]) => value !== null && value !== undefined);
  for (const [field, value] of fields) {
    const shape = SHAPES.get(field);
    if (shape && !shape.accepts(value)) throw new InvalidRequest(`"${field}" must be ${shape.expected}.`);
    if (typeof value === 'string') checkLength(field, value.length);
  }
  checkPayloadSize(given.payload ?? '');
  return Object.fromEntries(fields);
}

/** The request's options over those of the project's default context. */
export function contextOptions(request: PreviewRequest, defaults: ContextDefaults): ContextOptions {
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
