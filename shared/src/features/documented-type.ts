import { taggedTypes } from '../metadata/inference/doc-type';
import { found, type ClassInfo, type Member } from '../php/class-info';
import type { MethodSummary, PropertySummary } from '../php/summary';
import { classNamed } from '../project/classes/class-named';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup/index';
import { documentedTypes, hintedTypes } from '../shape/declared-types';
import { isJmsType, type JmsType } from '../type-expression/jms-type';

type Typed = Member<PropertySummary> | Member<MethodSummary>;

const SCALARS = new Set(['int', 'float', 'bool', 'string']);
const COLLECTION = /^Doctrine\\Common\\Collections\\(?:Array|Readable)?Collection$/;

/** What `@var`, `@return` or the constructor's `@param` says. */
function documented({ name, summary, source, owner }: Typed): JmsType[] {
  const isMethod = 'parameters' in summary;
  const constructor = !isMethod && summary.promoted ? found(owner.findMethod('__construct')) : undefined;
  const [tag] = [
    ...taggedTypes(summary.docblock?.text ?? '', isMethod ? 'return' : 'var'),
    ...taggedTypes(constructor?.summary.docblock?.text ?? '', 'param').filter(
      ({ next }) => next === `$${name}`,
    ),
  ];
  return tag ? documentedTypes(tag.type, source, owner).filter((type) => type.name !== 'null') : [];
}

function spelled(
  project: Project,
  type: JmsType,
  isCollection = COLLECTION.test(type.name),
): string | undefined {
  if (SCALARS.has(type.name)) return type.name;
  if (type.name === 'array' || isCollection) {
    const parameters = type.params.filter(isJmsType);
    const item = parameters.at(-1);
    const inner = item && spelled(project, item);
    // With a key type JMS writes an object, and `array<int, T>` in a docblock mostly means a list.
    const key = parameters.length > 1 && parameters[0]?.name === 'string' ? 'string, ' : '';
    return inner && `${isCollection ? 'ArrayCollection' : 'array'}<${key}${inner}>`;
  }
  const info = classNamed(project, type.name);
  if (info?.summary.kind !== 'enum') return info?.name;
  return metadataSettings(project).enumSupport ? `enum<'${info.name}'>` : undefined;
}

/** The JMS type that a property's or getter's docblock describes, such as `array<App\Line>` for `Line[]`. */
export function documentedJmsType(project: Project, owner: ClassInfo, name: string): string | undefined {
  const member = found(owner.findProperty(name)) ?? found(owner.findMethod(name));
  if (!member) return undefined;
  const { summary } = member;
  const types = documented(member);
  const hinted = hintedTypes('parameters' in summary ? summary.returnType : summary.type, member.owner);
  // In `Collection|Line[]` one part names the container, and the other its items.
  const isCollection = [...hinted, ...types].some((type) => COLLECTION.test(type.name));
  const [type, other] = types.filter((each) => each.params.length > 0 || !COLLECTION.test(each.name));
  return type && !other ? spelled(project, type, isCollection) : undefined;
}
