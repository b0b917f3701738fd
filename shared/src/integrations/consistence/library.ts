import type { Project } from '../../project/project';

export function usesConsistenceHandler({ composer }: Project): boolean {
  return composer.has('consistence/consistence-jms-serializer') === 'yes';
}
