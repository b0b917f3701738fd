import { taggedTypes } from '../../metadata/inference/doc-type';
import { found, type ClassInfo } from '../../php/class-info';
import { soleTypeIn } from '../../php/type-hints';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { documentedTypes } from '../../shape/declared-types';
import type { Site } from './site';
import type { MemberSymbol, Mention } from './symbol';

/** A `.name` in an expression whose object has a known class. The name is empty while it is still to be typed. */
export interface MemberAccess extends Mention {
  readonly symbol: MemberSymbol;
}

// Tokens rather than a syntax tree, because `object.` is not an expression yet and must be completed all the same.
const token = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\.\.|(?<dot>\??\.)(?<member>[a-zA-Z_]\w*)?|\w+|\S/g;

function classOfMember(
  project: Project,
  owner: ClassInfo,
  { kind, name }: MemberSymbol,
): ClassInfo | undefined {
  const method = kind === 'method' ? found(owner.findMethod(name)) : undefined;
  const property = kind === 'property' ? found(owner.findProperty(name)) : undefined;
  const member = method ?? property;
  if (!member) return undefined;
  const declared = classNamed(
    project,
    soleTypeIn(owner.name, method?.summary.returnType ?? property?.summary.type),
  );
  if (declared) return declared;
  const documented = taggedTypes(member.summary.docblock?.text ?? '', method ? 'return' : 'var')
    .flatMap(({ type }) => documentedTypes(type, member.source, owner))
    .filter((type) => type.name !== 'null');
  return documented.length === 1 ? classNamed(project, documented[0]?.name) : undefined;
}

/** Follows chains that start at `object` through the declared or documented types of their members. */
export function memberAccesses(project: Project, site: Site): MemberAccess[] {
  const { text } = site.string;
  const accesses: MemberAccess[] = [];
  const pendingResults: (ClassInfo | undefined)[] = [];
  let current: ClassInfo | undefined;
  for (const { 0: written, index, groups } of text.matchAll(token)) {
    const owner = current;
    current = undefined;
    if (written === 'object') current = classNamed(project, site.className);
    else if (written === '(') pendingResults.push(owner);
    else if (written === ')') current = pendingResults.pop();
    else if (groups?.dot && owner) {
      const end = index + written.length;
      const kind = /^\s*\(/.test(text.slice(end)) ? 'method' : 'property';
      const symbol: MemberSymbol = { kind, className: owner.name, name: groups.member ?? '' };
      accesses.push({ symbol, start: end - symbol.name.length, end });
      current = classOfMember(project, owner, symbol);
    }
  }
  return accesses;
}
