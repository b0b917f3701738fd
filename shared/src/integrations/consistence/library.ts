import type { Project } from '../../project/project';

export const HANDLER_NAMESPACE = 'Consistence\\JmsSerializer\\';

export function usesConsistenceHandler({ composer }: Project): boolean {
  return composer.has('consistence/consistence-jms-serializer') === 'yes';
}
