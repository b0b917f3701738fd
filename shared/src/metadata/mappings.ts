import { releasableByKey } from '../incremental/releasable';
import type { ClassInfo } from '../php/class-info';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup/index';
import { isMappingFile, mappingFileFor } from '../setup/mapping-files';
import { locate, type Span } from '../text/span';
import type { ClassMapping, FileMappings } from './declaration';
import { readPhpMapping } from './readers/php-reader';
import { readXmlMappings } from './readers/xml-reader';
import { withConstants } from './readers/yaml-constants';
import { readYamlMappings } from './readers/yaml-reader';
import { derivedByClass } from './derived-by-class';

const NOTHING: FileMappings = { classes: [], faults: [] };

function unread(reason: string, path: string, span: Span = { start: 0, end: 0 }): FileMappings {
  return { ...NOTHING, unread: { reason, location: locate(path, span) } };
}

/** What a class's attributes and annotations say, whether or not a mapping file hides them. */
export const phpMapping = derivedByClass(readPhpMapping);

/** Reads a file as a mapping, in whichever spelling its extension says. A PHP file gives every class in it. */
export const mappingsIn = releasableByKey((project: Project, path): FileMappings => {
  const version = metadataSettings(project).jmsVersion;
  if (project.files.isTooLarge(path)) return unread('This file is too large to read.', path);
  if (project.files.whyUnreadable(path)) return unread('This file cannot be read.', path);
  if (path.endsWith('.xml')) {
    const document = project.files.xml(path);
    if (document?.entity)
      return unread(
        'JMS Lens expands no XML entities, so it does not read this mapping.',
        path,
        document.entity,
      );
    return document ? readXmlMappings(path, document, version) : NOTHING;
  }
  if (/\.ya?ml$/.test(path)) {
    const document = project.files.yaml(path);
    if (!document) return NOTHING;
    if (document.isTooLong) return unread('This file has too many values to read.', path);
    const hasConstants = project.files.text(path)?.includes('!php/const');
    const root = document.root && hasConstants ? withConstants(project, document.root) : document.root;
    return readYamlMappings(path, { ...document, root }, version);
  }
  return { classes: project.classes.declaredIn(path).map((info) => phpMapping(project, info)), faults: [] };
});

/** The mapping that JMS loads for the class itself; none when its mapping file has no entry for it. */
export function loadedMapping(project: Project, info: ClassInfo): ClassMapping | undefined {
  const path = info.builtIn ? undefined : mappingFileFor(project, info.name);
  if (path === undefined) return phpMapping(project, info);
  return mappingsIn(project, path).classes.find(
    (mapping) => mapping.className === info.name && !mapping.invisible,
  );
}

/** The class entries of a PHP or mapping file. Any other YAML or XML file has none. */
export function mappingsOf(project: Project, path: string): readonly ClassMapping[] {
  return isPhpPath(path) || isMappingFile(project, path) ? mappingsIn(project, path).classes : [];
}

export function saysAnything({ source, declarations, members }: ClassMapping): boolean {
  return (
    source !== 'php' ||
    declarations.length > 0 ||
    members.some((member) => member.kind === 'virtual' || member.declarations.length > 0)
  );
}
