import { posix } from 'node:path';
import { mappingsIn, phpMapping } from '../metadata/mappings';
import type { ClassInfo } from '../php/class-info';
import { isPhpPath, relativePath } from '../project/paths';
import type { Project } from '../project/project';
import { expectedMappingPaths, mappingFileFor, mappingFiles } from '../setup/mapping-files';
import type { FileChange } from '../text/edit';
import { escapeFor, yamlScalar } from '../text/escape';
import { lineEnding } from '../text/lines';
import { locate, type Location } from '../text/span';
import { classLocation } from './definition';
import { saysAnything } from './mapped-classes';
import { classesAt } from './previewable';
import { classNamed } from './sites/symbol';

/** Where a jump leads. `create` makes the file when it does not exist yet. */
export interface Counterpart {
  readonly title: string;
  readonly location: Location;
  readonly create?: readonly FileChange[];
}

function emptyMapping(className: string, extension: string): string[] {
  if (extension === 'yml')
    return [`${yamlScalar(className)}:`, '    exclusion_policy: NONE', '    properties:'];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<serializer>',
    `    <class name="${escapeFor(className, 'xml-double')}">`,
    '    </class>',
    '</serializer>',
  ];
}

function existingFiles(project: Project, info: ClassInfo): Counterpart[] {
  const loaded = mappingFileFor(project, info.name);
  const entryIn = (path: string): Location | undefined =>
    mappingsIn(project, path).classes.find((mapping) => mapping.className === info.name)?.nameLocation;
  const paths = loaded === undefined ? mappingFiles(project).filter(entryIn) : [loaded];
  return paths.map((path) => ({
    title: posix.basename(path),
    location: entryIn(path) ?? locate(path, { start: 0, end: 0 }),
  }));
}

function newFiles(project: Project, info: ClassInfo): Counterpart[] {
  const eol = lineEnding(info.summary.file.text);
  const warning = saysAnything(phpMapping(project, info))
    ? ", which replaces the class's attributes and annotations"
    : '';
  const prefersXml =
    mappingFiles(project).filter((path) => path.endsWith('.xml')).length * 2 > mappingFiles(project).length;
  return (prefersXml ? (['xml', 'yml'] as const) : (['yml', 'xml'] as const)).flatMap((extension) =>
    expectedMappingPaths(project, info.name, extension).map((path) => ({
      title: `Create ${relativePath(project.root, path)}${warning}`,
      location: { path, start: 0, end: 0 },
      create: [{ kind: 'create', path, text: emptyMapping(info.name, extension).join(eol) + eol }],
    })),
  );
}

/** From a class to its mapping file, which can be created if there is none, and from a mapping file to its class. */
export function counterparts(project: Project, path: string, offset?: number): Counterpart[] {
  const info = classNamed(project, classesAt(project, path, offset)[0]);
  if (!info) return [];
  if (!isPhpPath(path)) return classLocation(info).map((location) => ({ title: info.name, location }));
  const existing = existingFiles(project, info);
  return existing.length > 0 ? existing : newFiles(project, info);
}
