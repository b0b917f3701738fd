export { endpointNamed, endpointsIn, endpointsOf } from '../integrations/endpoints/endpoints';
export {
  endpointTitle,
  listEndpoints,
  responseSummary,
  type EndpointEntry,
  type EndpointList,
} from '../integrations/endpoints/listing';
export type { Body, Endpoint } from '../integrations/endpoints/model';
export { exchange, preview, requestSample } from '../integrations/endpoints/previews';
export { resolveEndpoint } from '../integrations/endpoints/requests';
