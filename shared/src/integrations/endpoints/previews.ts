import type { Project } from '../../project/project';
import type { PreviewRequest, PreviewResult } from '../../serializer/preview-types';
import type { ExchangeRequest, ExchangeResult } from '../exchange/exchange-types';
import { exchange as plainExchange, preview as plainPreview, sampleFor } from '../previews';
import { resolveEndpoint } from './requests';

export function preview(project: Project, given: PreviewRequest): PreviewResult {
  const { request, notes } = resolveEndpoint(project, given);
  const result = plainPreview(project, request);
  return { ...result, notes: [...notes, ...result.notes] };
}

export function exchange(project: Project, given: ExchangeRequest): ExchangeResult {
  const { request, notes } = resolveEndpoint(project, given);
  const result = plainExchange(project, request);
  return { ...result, notes: [...notes, ...result.notes] };
}

/** The sample that the preview of a request's type or endpoint uses when it is given none. */
export function requestSample(project: Project, { type, endpoint, maybeGroups }: PreviewRequest): string {
  const { request } = resolveEndpoint<PreviewRequest>(project, { type, endpoint, maybeGroups });
  return request.sample ?? sampleFor(project, String(request.type), endpoint === undefined ? {} : request);
}
