import { found, type Member } from '../../php/class-info';
import type { Declared } from '../../php/summary';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import type { Span } from '../../text/span';

export interface MemberSymbol {
  readonly kind: 'constant' | 'property' | 'method';
  /** The class through which it is named, which may only inherit it. */
  readonly className: string;
  readonly name: string;
}

/** Something that mappings name. It need not exist. A `type` is built in, a handler's, or a class. */
export type MappingSymbol =
  MemberSymbol | { readonly kind: 'class' | 'type' | 'group'; readonly name: string };

/** A symbol's name in the decoded text of a site. */
export interface Mention extends Span {
  readonly symbol: MappingSymbol;
  /** For a name that stands in a string inside that text. */
  readonly escape?: (name: string) => string;
}

export function isMember(symbol: MappingSymbol): symbol is MemberSymbol {
  return 'className' in symbol;
}

/** A class name at `start`. A leading backslash is not part of the mention. */
export function classMention(written: string, start: number, kind: 'class' | 'type' = 'class'): Mention {
  const name = written.replace(/^\\/, '');
  const end = start + written.length;
  return { symbol: { kind, name }, start: end - name.length, end };
}

/** The two names in `Class::NAME`, which stands at `start`. */
export function constantMentions(written: string, start: number): Mention[] {
  const [className = '', name] = written.split('::');
  if (name === undefined) return [];
  const ofClass = classMention(className, start);
  const span = { start: ofClass.end + '::'.length, end: start + written.length };
  return [ofClass, { symbol: { kind: 'constant', className: ofClass.symbol.name, name }, ...span }];
}

export function memberOf(
  project: Project,
  { kind, className, name }: MemberSymbol,
): Member<Declared> | undefined {
  const owner = classNamed(project, className);
  if (!owner) return undefined;
  if (kind === 'constant') return found(owner.findConstant(name));
  return kind === 'property' ? found(owner.findProperty(name)) : found(owner.findMethod(name));
}
