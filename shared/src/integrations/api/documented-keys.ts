/** The keys that NelmioApiDocBundle documents for a class. */
import { startOf } from '../../changes/endpoints/reach';
import { classMetadata } from '../../metadata/class-metadata';
import { type ClassInfo, found } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import { outputSettings } from '../../setup';
import { classShape } from '../../shape/class-shape';
import { isAdmitted } from '../../shape/exclusion';
import type { Field } from '../../shape/model';
import { exactShape } from '../../shape/type-shape';
import { DOCUMENTS } from '../endpoints/nelmio';
import { responseWire } from './wire';

type Documented = Parameters<typeof attributesOf>;

/** The texts of the attributes and annotations that are meant for the documentation, by their short names. */
function remarksOn(...[declared, source, owner]: Documented): { name: string; text: string }[] {
  return attributesOf(declared, source, owner)
    .filter(({ name }) => DOCUMENTS.test(name.resolved))
    .map((each) => ({
      name: shortName(each.name.resolved),
      text: source.file.text.slice(each.start, each.end),
    }));
}

/** Whether the documentation hides or renames it. */
function isRestated(info: ClassInfo, { property }: Field): boolean {
  if (!property) return false;
  const methods = [property.getter, property.setter].map((name) =>
    name ? info.findMethod(name) : undefined,
  );
  return [info.findProperty(property.name), ...methods]
    .flatMap((lookup) => (lookup?.status === 'found' ? [lookup.value] : []))
    .flatMap(({ summary, source, owner }) => remarksOn(summary, source, owner))
    .some(({ name, text }) => name === 'Ignore' || /\bproperty\s*[:=]|^[^(]*\(\s*['"]/.test(text));
}

/** Undefined where a handler, a fault or something unknown decides what an object of the class looks like. */
export function knownFields(project: Project, className: string): readonly Field[] | undefined {
  const [wire, info] = [responseWire(project), found(project.classes.find(className))];
  if (!info || exactShape(wire, className).kind !== 'object') return undefined;
  const { fields, unknowns, fault } = classShape(wire, info);
  return fault || unknowns.length > 0 ? undefined : fields;
}

export interface DocumentedKeys {
  readonly keys: ReadonlySet<string>;
  /** Keys on which the mappings do not say what Nelmio does. */
  readonly undecided: ReadonlySet<string>;
}

/** Nelmio applies the model's groups, and on top of them the default context. */
export function documentedKeys(
  project: Project,
  className: string,
  groups: readonly string[] | undefined,
): DocumentedKeys | undefined {
  const [info, fields] = [found(project.classes.find(className)), knownFields(project, className)];
  if (!info || !fields || groups?.length === 0) return undefined;
  const isRewritten = remarksOn(info.summary, info.summary, info).some(({ text }) =>
    /Property|\b(properties|type|ref|allOf|anyOf|oneOf)\s*[:=]/.test(text),
  );
  if (isRewritten || classMetadata(project, info).discriminator?.baseClass === info.name) return undefined;
  const defaults = outputSettings(project).serializationContext;
  const positions = [groups, defaults.groups?.length ? defaults.groups : undefined].map((set) =>
    startOf({ groups: set, version: defaults.version, serializeNull: false, maxDepthChecks: false }),
  );
  const admitted = fields.filter(({ conditions }) => positions.every((each) => isAdmitted(conditions, each)));
  const isUndecided = (field: Field): boolean =>
    field.origin === 'code' || field.origin === 'relation' || field.inline || isRestated(info, field);
  return {
    keys: new Set(admitted.map(({ key }) => key)),
    undecided: new Set(fields.filter(isUndecided).map(({ key }) => key)),
  };
}
