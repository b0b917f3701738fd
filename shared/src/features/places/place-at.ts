import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { usesJms } from '../../setup';
import { isMappingFile } from '../../setup/mapping-files';
import { yamlKeys } from './keys';
import { phpPlaceAt } from './php-place';
import type { Place } from './place';
import { xmlPlaceAt } from './xml-place';
import { yamlPlaceAt } from './yaml-place';

export function placeAt(project: Project, path: string, offset: number): Place {
  if (!usesJms(project)) return {};
  if (isPhpPath(path)) return phpPlaceAt(project, path, offset);
  if (!isMappingFile(project, path)) return {};
  return path.endsWith('.xml')
    ? xmlPlaceAt(project, path, offset)
    : yamlPlaceAt(project, path, offset, yamlKeys);
}
