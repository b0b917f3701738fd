// Previews with the integrations plugged in.
import type { Project } from '../project/project';
import { preview as previewWith } from '../serializer/preview';
import type { PreviewRequest, PreviewResult } from '../serializer/preview-types';
import { Previewer } from '../serializer/previewer';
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
export function sampleFor(project: Project, typeExpression: string, context: PreviewRequest = {}): string {
  return new Previewer(project, context, serializerPlugins).generateSample(String(typeExpression));
}
