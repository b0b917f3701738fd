import { posix } from 'node:path';
import { mappingsIn, phpMapping } from '../metadata/mappings';
import { xmlFileLines } from '../metadata/writers/xml-writer';
import { yamlFileLines } from '../metadata/writers/yaml-writer';
import type { ClassInfo } from '../php/class-info';
import { isPhpPath, relativePath } from '../project/paths';
import type { Project } from '../project/project';
import { expectedMappingPaths, mappingFileFor, mappingFiles } from '../setup/mapping-files';
import type { FileChange } from '../text/edit';
import { indentationUnit } from '../text/layout';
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

const writers = { yml: yamlFileLines, xml: xmlFileLines };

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

/** The format of the project's other mapping files comes first, and lends its indentation and line ends. */
function newFiles(project: Project, info: ClassInfo): Counterpart[] {
  const [other] = mappingFiles(project);
  const model = (other && project.files.text(other)) || info.summary.file.text;
  const eol = lineEnding(model);
  const unit = indentationUnit(model).replace('\t', '    ');
  const empty = { className: info.name, settings: new Map(), members: [], comments: [] };
  const warning = saysAnything(phpMapping(project, info))
    ? ", which replaces the class's attributes and annotations"
    : '';
  const extensions: (keyof typeof writers)[] = other?.endsWith('.xml') ? ['xml', 'yml'] : ['yml', 'xml'];
  return extensions.flatMap((extension) =>
    expectedMappingPaths(project, info.name, extension).map((path) => ({
      title: `Create ${relativePath(project.root, path)}${warning}`,
      location: { path, start: 0, end: 0 },
      create: [{ kind: 'create', path, text: writers[extension](empty, unit).join(eol) + eol }],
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
