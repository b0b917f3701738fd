import { posix } from 'node:path';
import type { PropertyMetadata } from '../../metadata/model';
import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import { isJmsType } from '../../type-expression/jms-type';
import { lookUpType } from '../../types/lookup';
import { type Rule, whenAny } from '../rule';
import { deserializedWhere } from '../subjects/deserialized-classes';

export const unionUnreadable: Rule = {
  code: 'union-unreadable',
  severity: 'warning',
  what: 'A union type that JMS cannot read, in a class that the project deserializes: classes without a union discriminator, or any union in XML.',
  why: 'From JSON, JMS tries only the scalars and arrays of a union, and drops an object without a word. From XML it throws, which is an error.',
  example: {
    language: 'php',
    wrong: 'public Car|Van $vehicle;',
    right:
      "#[UnionDiscriminator(field: 'kind', map: ['car' => Car::class, 'van' => Van::class])]\npublic Car|Van $vehicle;",
  },
  check: whenAny(deserializedWhere(isReadUnion), function* (properties, { project }) {
    for (const { property, metadata, caller, xmlCaller } of properties) {
      const { name, location } = property;
      const reading = `${posix.basename(xmlCaller ?? caller)} deserializes ${shortName(metadata.class.name)}`;
      if (xmlCaller) {
        const message = `${reading} from XML, where JMS throws on a union type. Give $${name} one type, or make it read-only.`;
        yield { location, message, severity: 'error' };
      } else if (needsDiscriminator(project, property)) {
        const message = `${reading}, and JMS cannot choose a class for the union type of $${name}, so it drops an object there. Add a union discriminator.`;
        yield { location, message };
      }
    }
  }),
};

function isReadUnion({ type, readOnly, unknown, excludeIf }: PropertyMetadata, project: Project): boolean {
  if (type?.name !== 'union' || readOnly || unknown || excludeIf) return false;
  return lookUpType(project, type.name).kind === 'built-in';
}

/** Dates and enums are no objects in JSON, and an array takes any object. */
function needsDiscriminator(project: Project, { type }: PropertyMetadata): boolean {
  const [members] = type?.params ?? [];
  const names = Array.isArray(members) ? members.filter(isJmsType).map(({ name }) => name) : [];
  const classes = names.flatMap((name) => found(project.classes.find(name)) ?? []);
  if (classes.length > 0 && classes.length === names.length) return true;
  return (
    !names.includes('array') && classes.some(({ builtIn, summary }) => !builtIn && summary.kind !== 'enum')
  );
}
