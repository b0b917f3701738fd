import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { asBoolean, asText } from '../../metadata/declared-values';
import { mappingsIn } from '../../metadata/mappings';
import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import { isMappingFile } from '../../setup/mapping-files';
import { isJmsType, type JmsType, type TypeParameter } from '../../type-expression/jms-type';
import { readType } from '../../type-expression/read-type';
import { typeArgumentsIn } from '../../calls/serializer-calls';
import { builtInType } from '../../types/catalogue';

/** False where no writable property and no call has the type. A class of the project may be any request's body. */
export function mayBeDeserialized(project: Project, name: string): boolean {
  const declaredIn = found(project.classes.find(name))?.summary.file.path;
  if (builtInType(name) || (declaredIn !== undefined && project.ownFiles().includes(declaredIn))) return true;
  return project
    .filesMentioning(shortName(name))
    .some((path) => deserializedIn(project, path).some((type) => names(type, name)));
}

function deserializedIn(project: Project, path: string): (JmsType | undefined)[] {
  const inCalls = typeArgumentsIn(project, path)
    .filter(({ direction }) => direction === 'deserialize')
    .map(({ string }) => readType(string.text).type);
  // PHP's own types count too, also in a class without any mapping.
  const inClasses = project.classes
    .declaredIn(path)
    .flatMap((info) => classMetadata(project, info).properties)
    .map(({ readOnly, type }) => (readOnly ? undefined : type));
  const inMappings = (isMappingFile(project, path) ? mappingsIn(project, path).classes : [])
    .flatMap(({ members }) => members)
    .filter((member) => member.kind === 'property' && !asBoolean(declarationOf(member, 'readOnly')?.value))
    .map((member) => readType(asText(declarationOf(member, 'type')?.value) ?? '').type);
  return [...inCalls, ...inClasses, ...inMappings];
}

function names(type: TypeParameter | undefined, name: string): boolean {
  return isJmsType(type) && (type.name === name || type.params.some((inner) => names(inner, name)));
}
