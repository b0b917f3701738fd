import type { Project } from '../../project/project';
import { sliceMapped, sourceSpan } from '../../text/mapped-string';
import { locate, touches, type Location, type Span } from '../../text/span';
import { parseTypeExpression } from '../../type-expression/parser';
import type { TypeNode } from '../../type-expression/tree';
import { typeSupport, type Plugins } from '../plugin';
import { constantMentionsIn } from './expression-constants';
import { memberAccesses } from './expression-members';
import type { Site } from './site';
import type { SiteCursor } from './sites';
import { classMention, constantMentions, type MappingSymbol, type Mention } from './symbol';
import { typesIn } from './type-cursor';

function typeMentions(project: Project, node: TypeNode, plugins: Plugins): Mention[] {
  const [first] = node.params;
  const isQuotedEnum = node.name === 'enum' && first?.kind === 'string';
  return [
    classMention(node.name, node.nameSpan.start, 'type'),
    ...(isQuotedEnum ? [classMention(first.value, first.content.start)] : []),
    ...(typeSupport(project, node, plugins)?.mentions?.(node) ?? []),
  ];
}

export function mentionsIn(project: Project, site: Site, plugins: Plugins): Mention[] {
  const { text } = site.string;
  const { className = '' } = site;
  const whole = (symbol: MappingSymbol): Mention[] => (text ? [{ symbol, start: 0, end: text.length }] : []);
  switch (site.role) {
    case 'type':
      return typesIn(parseTypeExpression(text).root).flatMap((node) => typeMentions(project, node, plugins));
    case 'expression':
      return [...memberAccesses(project, site), ...constantMentionsIn(text)].filter(
        (each) => each.end > each.start,
      );
    case 'class':
    case 'subclass':
    case 'mapped-class':
      return [classMention(text.trim(), text.length - text.trimStart().length)];
    case 'constant':
      return constantMentions(text, 0);
    case 'group':
      return whole({ kind: 'group', name: text });
    case 'mapped-property':
    case 'ordered-property':
      return whole({ kind: 'property', className, name: text });
    case 'getter':
    case 'setter':
    case 'callback':
    case 'virtual-method':
      return whole({ kind: 'method', className, name: text });
    case 'version':
    case 'choice':
    case 'boolean':
      return [];
  }
}

export function mentionAt(
  project: Project,
  { site, index }: SiteCursor,
  plugins: Plugins,
): Mention | undefined {
  return mentionsIn(project, site, plugins).find((mention) => touches(mention, index));
}

export function locateIn(site: Site, part?: Span): Location {
  return locate(site.path, sourceSpan(site.string, part));
}

/** False where the text comes from `Foo::class` or a constant. */
export function isWrittenOut(site: Site, part: Span): boolean {
  return sliceMapped(site.string, part).segments.every((segment) => segment.quoting !== 'computed');
}
