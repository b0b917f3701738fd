// Previews with the integrations plugged in.
import type { Project } from '../project/project';
import { InvalidRequest } from '../samples/invalid-request';
import { preview as previewWith } from '../serializer/preview';
import type { PreviewRequest, PreviewResult } from '../serializer/preview-types';
import { Previewer } from '../serializer/previewer';
import { readType } from '../type-expression/read-type';
import { exchange as exchangeWith } from './exchange/exchange';
import type { ExchangeRequest, ExchangeResult } from './exchange/exchange-types';
import { serializerPlugins } from './serializer-plugins';

export function preview(project: Project, request: PreviewRequest): PreviewResult {
  return previewWith(project, request, serializerPlugins);
}

export function exchange(project: Project, request: ExchangeRequest): ExchangeResult {
  return exchangeWith(project, request, serializerPlugins);
}

/** The sample that a preview of a type uses when it is given none. */
export function sampleFor(project: Project, typeExpression: string): string {
  const { type, error } = readType(String(typeExpression));
  if (error) throw new InvalidRequest(`"${typeExpression}" is not a type: ${error.message}`);
  return new Previewer(project, {}, serializerPlugins).generateSample(type);
}
