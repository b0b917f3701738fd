import { phpMapping, saysAnything } from '../metadata/mappings';
import { ownMetadata } from '../metadata/resolution/own-metadata';
import type { PlainMapping, PlainMember } from '../metadata/writers/plain-mapping';
import { whyUnusable } from '../metadata/writers/usable-spellings';
import { xmlFileLines } from '../metadata/writers/xml-writer';
import { yamlFileLines } from '../metadata/writers/yaml-writer';
import type { ClassInfo } from '../php/class-info';
import { relativePath } from '../project/paths';
import type { Project } from '../project/project';
import { expectedMappingPaths, mappingFiles } from '../setup/mapping-files';
import type { FileChange } from '../text/edit';
import { indentationUnit } from '../text/layout';
import { lineEnding } from '../text/lines';
import { locate, type Location, type Span } from '../text/span';
import { convertMapping } from './convert/convert-mapping';
import { documentedJmsType } from './documented-type';

type Format = 'yaml' | 'xml';

export interface NewMappingFile {
  readonly title: string;
  /** Where the cursor belongs once the file is there. */
  readonly location: Location;
  readonly create: readonly FileChange[];
}

/** An entry for each property, with its documented type where JMS would not find that itself. */
function skeleton(project: Project, info: ClassInfo): PlainMapping {
  const members = ownMetadata(project, info).properties.flatMap(({ name, type, source }): PlainMember[] => {
    if (source.kind !== 'property' || source.property.summary.static) return [];
    const documented = documentedJmsType(project, info, name);
    const addsToIt = documented && (!type || (type.params.length === 0 && documented.includes('<')));
    return [
      { kind: 'property', name, settings: new Map(addsToIt ? [['type', documented]] : []), comments: [] },
    ];
  });
  return { className: info.name, settings: new Map(), members, comments: [] };
}

/** Where one goes on: at the first property's options, or else at the class's. */
function firstStop(text: string, format: Format): Span {
  const patterns =
    format === 'xml'
      ? [/(?<=<property [^>]*")(?=\/?>)/, /(?<=<class [^>]*")(?=\/?>)/]
      : [/(?<=^\s+properties:\s+\S+: )~/m, /(?<=^\s+properties:\s+\S+:\s+\S.*)$/m, /(?<=\S)\s*$/];
  const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  const start = match?.index ?? 0;
  return { start, end: match?.[0] === '~' ? start + 1 : start };
}

function creation(
  project: Project,
  changes: readonly FileChange[],
  format: Format,
  note = '',
): NewMappingFile[] {
  const file = changes.find((change) => change.kind === 'create');
  if (!file) return [];
  const title = `Create ${relativePath(project.root, file.path)}${note}`;
  return [{ title, location: locate(file.path, firstStop(file.text, format)), create: changes }];
}

/**
 * The mapping files that a class without one could get. The format of the project's other mapping files comes
 * first, and lends its indentation and line ends. A file would hide the class's attributes, so it takes them over.
 */
export function newMappingFiles(project: Project, info: ClassInfo): NewMappingFile[] {
  const { file, nameSpan, kind } = info.summary;
  if (kind === 'trait') return [];
  const [other] = mappingFiles(project);
  const model = (other && project.files.text(other)) || file.text;
  const [eol, unit] = [lineEnding(model), indentationUnit(model).replace('\t', '    ')];
  const formats: Format[] = other?.endsWith('.xml') ? ['xml', 'yaml'] : ['yaml', 'xml'];
  return formats.flatMap((format) => {
    if (saysAnything(phpMapping(project, info))) {
      const { changes = [] } = convertMapping(project, file.path, nameSpan.start, format);
      return creation(
        project,
        changes,
        format,
        ", which replaces the class's attributes and annotations and keeps what they say",
      );
    }
    if (whyUnusable(project, file.path, format)) return [];
    const text =
      (format === 'xml' ? xmlFileLines : yamlFileLines)(skeleton(project, info), unit).join(eol) + eol;
    return expectedMappingPaths(project, info.name, format === 'xml' ? 'xml' : 'yml').flatMap((path) =>
      creation(project, [{ kind: 'create', path, text }], format),
    );
  });
}
