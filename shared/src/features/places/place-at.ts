import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { usesJms } from '../../setup';
import { isMappingFile } from '../../setup/mapping-files';
import { bundleKeysIn } from './bundle-keys';
import { yamlKeys } from './keys';
import { phpPlaceAt } from './php-place';
import type { Place } from './place';
import { xmlPlaceAt } from './xml-place';
import { yamlPlaceAt } from './yaml-place';

export function placeAt(project: Project, path: string, offset: number): Place {
  if (!usesJms(project)) return {};
  if (isPhpPath(path)) return phpPlaceAt(project, path, offset);
  const isMapping = isMappingFile(project, path);
  if (!/\.ya?ml$/.test(path)) return isMapping ? xmlPlaceAt(project, path, offset) : {};
  const root = isMapping ? yamlKeys : bundleKeysIn(project, project.files.text(path) ?? '');
  return root ? yamlPlaceAt(project, path, offset, root) : {};
}
