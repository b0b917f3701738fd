import { declarationOf } from '../../metadata/declaration';
import { typeString } from '../../metadata/type-text';
import type { NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import { isCollection, itemParameter } from '../../shape/holdings';
import { flatMapped } from '../../text/lists';
import { parseTypeExpression, type TypeExpression } from '../../type-expression/parser';
import { nodesIn, type ParameterNode, type TypeNode } from '../../type-expression/tree';
import { typeArgumentsIn } from '../../calls/serializer-calls';
import type { BuiltInType, TypeFamily } from '../../types/catalogue';
import { lookUpType, type TypeLookup } from '../../types/lookup';
import type { Severity } from '../diagnostic';
import type { PlacedString } from '../fixes/replace';
import type { CheckedFile } from '../rule';
import { isUnreadEntry, mappedMembers, type MappedMember } from './mapped-members';
import { perCheck } from './per-check';
import { scopeIn } from './scope';

/** Rules out most expressions without a walk over their names. */
const MAY_LEAD_A_NAME = /(?<![a-z]{2})\\/i;

/** A type expression in a mapping, or in a call of the serializer. */
export interface TypeSite extends PlacedString {
  readonly expression: TypeExpression;
  /** The imports that its author may have relied on. */
  readonly scope: NameScope | undefined;
  /** Absent in a call. */
  readonly holder?: MappedMember;
  readonly serializes: boolean;
  readonly deserializes: boolean;
}

/** A name that JMS looks up as a type: the whole expression's, or an element's of a collection. */
export interface TypeUse {
  readonly site: TypeSite;
  readonly node: TypeNode;
  readonly lookup: TypeLookup;
}

/** Every type expression that JMS parses. */
export const typeSites = perCheck((file): TypeSite[] => {
  const { project, path } = file;
  const inCalls = typeArgumentsIn(project, path).map(({ string, direction, scope }) => ({
    path,
    string,
    scope,
    expression: parseTypeExpression(string.text),
    serializes: direction === 'serialize',
    deserializes: direction === 'deserialize',
  }));
  return [...flatMapped(mappedMembers(file), (holder) => siteOfMember(file, holder)), ...inCalls];
});

/** The names in those expressions that JMS can parse and goes on to use. */
export const typeUses = perCheck((file): TypeUse[] =>
  flatMapped(typeSites(file), (site) => {
    const { root, faults, ignored } = site.expression;
    const isCutShort = root && ignored && ignored.start < root.nameSpan.end;
    const isUsed = site.serializes || site.deserializes;
    const isReadable = faults.length === 0 && !isCutShort && namesWithLeadingBackslash(site).length === 0;
    return root && isUsed && isReadable ? usesBelow(file.project, site, root) : [];
  }),
);

/** The uses of one family of built-in types, unless a handler of the project has taken them over. */
export function builtInUses(file: CheckedFile, family: TypeFamily): (TypeUse & { type: BuiltInType })[] {
  const uses: (TypeUse & { type: BuiltInType })[] = [];
  for (const { site, node, lookup } of typeUses(file)) {
    if (lookup.kind === 'built-in' && lookup.type.family === family)
      uses.push({ site, node, lookup, type: lookup.type });
  }
  return uses;
}

/** For a fault that throws only when deserializing: where that never happens, JMS just ignores it. */
export function whenDeserializing(site: TypeSite): Severity {
  return site.deserializes ? 'error' : 'warning';
}

export function namesWithLeadingBackslash({ string, expression }: TypeSite): TypeNode[] {
  if (!string.text.includes('\\') || !MAY_LEAD_A_NAME.test(string.text)) return [];
  return nodesIn(expression.root).flatMap((node) =>
    node.kind === 'type' && node.name.startsWith('\\') ? [node] : [],
  );
}

function siteOfMember(file: CheckedFile, holder: MappedMember): TypeSite[] {
  const { owner, member } = holder;
  const declaration = declarationOf(member, 'type');
  const string = declaration && typeString(declaration);
  if (!string || isUnreadEntry(holder) || member.kind === 'method') return [];
  const scope = scopeIn(file, member.nameLocation.start) ?? owner.class?.summary.scope;
  const expression = parseTypeExpression(string.text);
  return [
    {
      path: file.path,
      string,
      scope,
      expression,
      holder,
      serializes: holder.serialized,
      deserializes: holder.writable,
    },
  ];
}

function usesBelow(project: Project, site: TypeSite, node: ParameterNode): TypeUse[] {
  if (node.kind !== 'type') return [];
  const lookup = lookUpType(project, node.name);
  if (!isCollection(lookup)) return [{ site, node, lookup }];
  // Serializing never looks at the type of the keys.
  const inner = site.deserializes ? node.params.slice(0, 2) : [itemParameter(node) ?? []].flat();
  return [{ site, node, lookup }, ...flatMapped(inner, (parameter) => usesBelow(project, site, parameter))];
}
