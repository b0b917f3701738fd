import { InvalidRequest } from '../samples/invalid-request';
import { optionShapes } from '../saved-previews/options';
import type { ContextDefaults } from '../setup/settings';
import { jmsError } from './exceptions';
import { groupsToPhp } from './groups';
import { checkLength } from './limits';
import type { PreviewRequest } from './preview-types';
import type { ContextOptions } from './run';

const OPTIONS = [
  'type',
  'direction',
  'format',
  'groups',
  'version',
  'serializeNull',
  'maxDepthChecks',
  'runConstructor',
] as const;
const TEXTS = ['sample', 'payload', 'target'] as const;

/** A request arrives as JSON, so its declared type promises nothing. */
export function validRequest(given: PreviewRequest): PreviewRequest {
  // Many clients send null for a field that they leave out.
  const request: PreviewRequest = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== null),
  );
  for (const field of OPTIONS) {
    const shape = optionShapes.get(field);
    if (request[field] !== undefined && shape && !shape.accepts(request[field])) {
      throw new InvalidRequest(`"${field}" must be ${shape.expected}.`);
    }
  }
  for (const field of TEXTS) {
    const text = request[field];
    if (text !== undefined && typeof text !== 'string')
      throw new InvalidRequest(`"${field}" must be a string.`);
    checkLength(field, text?.length ?? 0);
  }
  return request;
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
