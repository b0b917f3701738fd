import { completeInput as completeInputWith, type InputCursor } from '../features/inputs/complete-input';
import type { CompletionList } from '../features/completion/item';
import { shapePlugins } from '../integrations/shape-plugins';
import type { Project } from '../project/project';
import type { PreviewRequest } from '../serializer/preview-types';

export type { Answer, ExchangeRequest } from '../integrations/exchange/exchange-types';
export { sampleFor } from '../integrations/previews';
export { waysToInclude, type Inclusion } from '../features/inclusion/ways-to-include';
export { explainField } from '../features/hover/properties';
export { InvalidRequest } from '../samples/invalid-request';
export {
  PREVIEW_FORMATS,
  type AbsentProperty,
  type FieldReference,
  type Groups,
  type Note,
  type PreviewError,
  type PreviewFormat,
  type PreviewRequest,
  type PreviewResult,
  type Viewer,
} from '../serializer/preview-types';
export { validRequest } from '../serializer/request';
export { isGroups } from '../serializer/request-fields';

export function completeInput(
  project: Project,
  request: PreviewRequest,
  cursor: InputCursor,
): CompletionList {
  return completeInputWith(project, request, cursor, shapePlugins);
}
