import type { Project } from '../../project/project';
import type { Wire } from '../../shape/wire';
import { shapePlugins } from '../shape-plugins';

/** Responses are taken to be JSON. */
export function responseWire(project: Project): Wire {
  return { project, direction: 'serialize', format: 'json', plugins: shapePlugins };
}
