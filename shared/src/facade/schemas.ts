import { previewChoices as choicesWith, type PreviewChoices } from '../features/previewable';
import { apiSchema } from '../integrations/api/api-schema';
import { requestedSchema } from '../integrations/endpoints/schemas';
import { shapePlugins } from '../integrations/shape-plugins';
import type { Project } from '../project/project';
import type { SchemaRequest, SchemaResult } from '../schemas/type-schema';

export {
  SCHEMA_FORMATS,
  type SchemaFormat,
  type SchemaRequest,
  type SchemaResult,
} from '../schemas/type-schema';

export function schema(project: Project, request: SchemaRequest): SchemaResult {
  const { type = '', endpoint, schemaFormat } = request;
  return type === '' &&
    endpoint === undefined &&
    (schemaFormat === 'openapi' || schemaFormat === 'typescript')
    ? apiSchema(project, request)
    : requestedSchema(project, request, shapePlugins);
}

export function previewChoices(project: Project, type: string): PreviewChoices {
  return choicesWith(project, type, shapePlugins);
}
