import { type ClassInfo, found, type Lookup } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import type { Span } from '../../text/span';
import type { TypeNode } from '../../type-expression/tree';
import { perCheck } from '../subjects/per-check';
import { type TypeUse, typeUses } from '../subjects/type-sites';

export interface EnumUse extends TypeUse {
  /** `native` is JMS's own handler. Consistence's takes the same first parameter. */
  readonly handler: 'native' | 'consistence';
  /** The first parameter, when it is a name with or without quotes. */
  readonly target?: { readonly name: string; readonly span: Span; readonly lookup: Lookup<ClassInfo> };
}

/** The uses of the type `enum`, unless a handler that is not known takes it over. */
export const enumUses = perCheck((file): EnumUse[] => {
  if (!typeUses(file).some(({ node }) => node.name === 'enum')) return [];
  const { project } = file;
  const hasConsistence = (): boolean =>
    project.composer.has('consistence/consistence-jms-serializer') === 'yes';
  return typeUses(file)
    .filter(
      ({ node, lookup }) =>
        node.name === 'enum' &&
        (lookup.kind === 'built-in' || (lookup.kind !== 'handler' && hasConsistence())),
    )
    .map((use) => {
      const target = targetOf(project, use.node);
      // With both handlers registered, the class tells which one is meant.
      const isPhpEnum = target && found(target.lookup)?.summary.kind === 'enum';
      const isNative = !hasConsistence() || (isPhpEnum && metadataSettings(project).enumSupport);
      return { ...use, target, handler: isNative ? 'native' : 'consistence' };
    });
});

function targetOf(project: Project, { params: [first] }: TypeNode): EnumUse['target'] {
  if (first?.kind !== 'type' && first?.kind !== 'string') return undefined;
  const [name, span] =
    first.kind === 'type'
      ? [first.name, first.nameSpan]
      : [withoutLeadingBackslash(first.value), first.content];
  return { name, span, lookup: project.classes.find(name) };
}
