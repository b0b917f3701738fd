import type { Project } from '../../../project/project';
import { isTestCode } from '../../../setup/test-code';
import { textOf } from '../../../text/value-node';
import { customizationOf, DEFAULT_GENERATOR, SYMFONY_GENERATOR } from '../customization';
import type { Relation } from '../model';

/** Whether a relation's route goes to the application's router. Other generators, and tests, have routes of their own. */
export function usesRouter(project: Project, { route, whole }: Relation): boolean {
  if (!route || isTestCode(project, whole.path)) return false;
  if (route.generator && textOf(route.generator) !== DEFAULT_GENERATOR) return false;
  const { generators } = customizationOf(project);
  const custom = generators.get(DEFAULT_GENERATOR) ?? generators.get(undefined);
  return !custom || custom.className === SYMFONY_GENERATOR;
}
