import { releasableByKey } from '../incremental/releasable';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup/index';
import { mappingFileFor } from '../setup/mapping-files';
import type { ClassMapping, FileMappings } from './declaration';
import { readPhpMapping } from './readers/php-reader';
import { readXmlMappings } from './readers/xml-reader';
import { withConstants } from './readers/yaml-constants';
import { readYamlMappings } from './readers/yaml-reader';
import { derivedByClass } from './derived-by-class';

const NOTHING: FileMappings = { classes: [], problems: [] };

/** What a class's attributes and annotations say, whether or not a mapping file hides them. */
export const phpMapping = derivedByClass(readPhpMapping);

/** Reads a file as a mapping, in whichever spelling its extension says. A PHP file gives every class in it. */
export const mappingsIn = releasableByKey((project: Project, path): FileMappings => {
  const version = metadataSettings(project).jmsVersion;
  if (path.endsWith('.xml')) {
    const document = project.files.xml(path);
    return document ? readXmlMappings(path, document, version) : NOTHING;
  }
  if (/\.ya?ml$/.test(path)) {
    const document = project.files.yaml(path);
    if (!document) return NOTHING;
    const hasConstants = project.files.text(path)?.includes('!php/const');
    const root = document.root && hasConstants ? withConstants(project, document.root) : document.root;
    return readYamlMappings(path, { ...document, root }, version);
  }
  return { classes: project.classes.declaredIn(path).map((info) => phpMapping(project, info)), problems: [] };
});

/** The mapping that JMS loads for the class itself; none when its mapping file has no entry for it. */
export function loadedMapping(project: Project, info: ClassInfo): ClassMapping | undefined {
  const path = info.builtIn ? undefined : mappingFileFor(project, info.name);
  if (path === undefined) return phpMapping(project, info);
  return mappingsIn(project, path).classes.find(
    (mapping) => mapping.className === info.name && !mapping.invisible,
  );
}
