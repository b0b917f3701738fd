import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { metadataSettings, usesJms } from '../../setup';
import { isMappingFile } from '../../setup/mapping-files';
import type { Plugins } from '../plugin';
import { jmsAnnotations } from './annotation-library';
import { bundleKeysInPhp, bundleKeysInXml, bundleKeysInYaml } from './bundle-keys';
import { yamlKeys } from './keys';
import { phpConfigPlaceAt } from './php-config-place';
import { phpPlaceAt } from './php-place';
import type { Place } from './place';
import { xmlKeys } from './xml-keys';
import { xmlPlaceAt } from './xml-place';
import { yamlPlaceAt } from './yaml-place';

export function placeAt(project: Project, path: string, offset: number, plugins: Plugins): Place {
  if (!usesJms(project)) return {};
  const text = project.files.text(path) ?? '';
  const added = plugins.features.flatMap((plugin) => plugin.vocabulary?.(project) ?? []);
  if (isPhpPath(path)) {
    const libraries = [
      jmsAnnotations(metadataSettings(project).jmsVersion),
      ...added.map((each) => each.annotations),
    ];
    const place = phpPlaceAt(project, path, offset, libraries);
    const keys = place.name || place.draft ? undefined : bundleKeysInPhp(project, text);
    return keys ? phpConfigPlaceAt(path, text, offset, keys) : place;
  }
  const isMapping = isMappingFile(project, path);
  if (/\.ya?ml$/.test(path)) {
    const keys = isMapping
      ? yamlKeys(added.map((each) => each.yamlClassKeys))
      : bundleKeysInYaml(project, text);
    return keys ? yamlPlaceAt(project, path, offset, keys) : {};
  }
  const keys = isMapping
    ? xmlKeys(added.map((each) => each.xmlClassKeys(text)))
    : bundleKeysInXml(project, text);
  return keys ? xmlPlaceAt(project, path, offset, keys) : {};
}
