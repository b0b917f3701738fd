import { asText } from '../../metadata/declared-values';

import { type ClassInfo, found } from '../../php/class-info';
import type { Fix } from '../diagnostic';
import { addMember } from '../fixes/add-member';
import { placeOfValue, replaceValue } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';
import { faultsOf, metadataIn } from '../subjects/faults';
import { type MappedMember, mappedMembers } from '../subjects/mapped-members';
import { adviceFor, failureOf } from './calls';

type Role = 'getter' | 'setter';

export const missingAccessor: Rule = {
  code: 'missing-accessor',
  severity: 'error',
  what: 'A getter or setter that JMS cannot call.',
  why: 'With the access type `public_method`, JMS throws when it loads the class unless each property has a public getter and, if it is not read-only, a setter. A method named by `Accessor` fails when it is first called.',
  example: {
    language: 'php',
    wrong: "#[AccessType(type: 'public_method')]\nprivate $bunks; // only getBunks()",
    right: "#[AccessType(type: 'public_method'), ReadOnlyProperty]\nprivate $bunks;",
  },
  check: whenAny(mappedMembers, function* (members, file) {
    yield* namedAccessors(file);
    if (faultsOf(metadataIn(file), 'missing-getter', 'missing-setter').length === 0) return;
    for (const holder of members) yield* impliedAccessors(holder);
  }),
};

function* namedAccessors(file: CheckedFile): Iterable<Finding> {
  for (const { declaration, owner, holder } of declarationsOf(file, 'getter', 'setter')) {
    const role = declaration.option === 'getter' ? 'getter' : 'setter';
    const method = asText(declaration.value);
    const isCalled =
      holder?.member.kind === 'property' && (role === 'getter' ? holder.serialized : holder.writable);
    const info = owner.class;
    const failure =
      isCalled && info && method && failureOf(info, method, { argumentCount: role === 'getter' ? 0 : 1 });
    if (!failure || !info.ownProperties.some(({ name }) => name === holder.member.name)) continue;
    yield {
      location: placeOfValue(file.path, declaration.value),
      message: `${failure.cause}, so ${role === 'getter' ? 'serializing' : 'deserializing'} throws.${adviceFor(failure)}`,
      fixes: () => [
        ...replaceValue(file.path, declaration.value, failure.suggestion),
        ...(failure.isMissing ? createAccessors(info, holder.member.name, [[role, method]]) : []),
      ],
    };
  }
}

function* impliedAccessors({ owner: { metadata }, member }: MappedMember): Iterable<Finding> {
  const { name, nameLocation: location } = member;
  const faults = faultsOf(metadata ? [metadata] : [], 'missing-getter', 'missing-setter').filter(
    (fault) => fault.location.path === location.path && fault.location.start === location.start,
  );
  if (!metadata || faults.length === 0) return;
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const missing = faults.map(({ kind }): [Role, string] =>
    kind === 'missing-getter' ? ['getter', `get${title}`] : ['setter', `set${title}`],
  );
  const needs = missing.map(([, method]) => `${method}()`).join(' and ');
  const advice = missing.some(([role]) => role === 'getter')
    ? 'name another accessor'
    : 'make the property read-only';
  const isAbsent = missing.every(([, method]) => metadata.class.findMethod(method).status === 'missing');
  yield {
    location,
    message: `The access type "public_method" needs a public ${needs}, or JMS throws when it loads the class. Add ${missing.length > 1 ? 'them' : 'it'}, or ${advice}.`,
    fixes: () => (isAbsent ? createAccessors(metadata.class, name, missing) : []),
  };
}

function createAccessors(info: ClassInfo, property: string, accessors: readonly [Role, string][]): Fix[] {
  const declared = found(info.findProperty(property));
  if (!declared || accessors.some(([, name]) => !/^[a-z_]\w*$/i.test(name))) return [];
  const { source, summary } = declared;
  const type = summary.type && source.file.text.slice(summary.type.start, summary.type.end);
  const methods = accessors.map(([role, name]) =>
    role === 'getter'
      ? [`public function ${name}()${type ? `: ${type}` : ''}`, '{', `\treturn $this->${property};`, '}']
      : [
          `public function ${name}(${type ? `${type} ` : ''}$${property})${type ? ': void' : ''}`,
          '{',
          `\t$this->${property} = $${property};`,
          '}',
        ],
  );
  const lines = methods.flatMap((method, index) => (index > 0 ? ['', ...method] : method));
  return addMember(source, `Create ${accessors.map(([, name]) => `${name}()`).join(' and ')}`, lines, 'last');
}
