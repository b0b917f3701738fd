// Endpoints in the editor.
export { groupSetsFor, type GroupSet } from '../integrations/api/group-sets';
export { describeSenders, mayHaveSenders } from '../integrations/api/hover';
export { actionLenses, endpointsAt, type ActionLens, type EndpointLabel } from '../integrations/api/lenses';
export { endpointChoices, endpointDefaults, type PreviewDefaults } from '../integrations/api/preview-context';
