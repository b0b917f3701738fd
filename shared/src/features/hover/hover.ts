import { groupsInUse } from '../../metadata/values-in-use';
import { found } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { nameAt } from '../../runtime/expression-language/name-at';
import { sourceSpan } from '../../text/mapped-string';
import { touches } from '../../text/span';
import { expressionNamesAt } from '../expression-names';
import { isMapped, mappedMembersIn } from '../mapped-classes';
import { printMethod, printProperty } from '../php-text';
import type { Place } from '../places/place';
import { placeAt } from '../places/place-at';
import type { Plugins } from '../plugin';
import { mentionAt } from '../sites/mentions';
import type { Site } from '../sites/site';
import { siteAt, type SiteCursor } from '../sites/sites';
import { isMember, type MappingSymbol } from '../sites/symbol';
import { constantValue, describeClass } from './classes';
import { code, codeBlock, paragraphs, type Hover } from './markdown';
import { explainProperty } from './properties';
import { hoverInType } from './types';

function describeSymbol(project: Project, symbol: MappingSymbol): string | undefined {
  if (symbol.kind === 'group') {
    const count = groupsInUse(project).get(symbol.name) ?? 0;
    if (count === 0) return `The group ${code(symbol.name)}, which no mapping names.`;
    return `The group ${code(symbol.name)}, which the mappings name ${count === 1 ? 'once' : `${count} times`}.`;
  }
  const info = classNamed(project, isMember(symbol) ? symbol.className : symbol.name);
  if (!info || !isMember(symbol)) return info && describeClass(project, info);
  const constant = symbol.kind === 'constant' ? found(info.findConstant(symbol.name)) : undefined;
  if (constant) return codeBlock(`const ${constant.name} = ${constantValue(constant)}`, 'php');
  const method = symbol.kind === 'method' ? found(info.findMethod(symbol.name)) : undefined;
  if (method) return codeBlock(printMethod(method.summary), 'php');
  const property = symbol.kind === 'property' ? found(info.findProperty(symbol.name)) : undefined;
  return property && codeBlock(printProperty(property.summary), 'php');
}

function hoverOnExpressionName(project: Project, site: Site, index: number): Hover | undefined {
  const { text } = site.string;
  const position = nameAt(text, index);
  if (!position || position.object) return undefined;
  const { span } = position;
  const word = text.slice(span.start, span.end);
  const known = expressionNamesAt(project, site).find(({ name }) => name === word);
  return known && { span, markdown: `${code(word)}: ${known.help}` };
}

/** The hover's span refers to the site's text. */
function hoverInSite(project: Project, cursor: SiteCursor, plugins: Plugins): Hover | undefined {
  const { site, index } = cursor;
  if (site.role === 'type') return hoverInType(project, site.string.text, index, plugins);
  const mention = mentionAt(project, cursor, plugins);
  const markdown = mention && describeSymbol(project, mention.symbol);
  if (markdown) return { span: mention, markdown };
  return site.role === 'expression' ? hoverOnExpressionName(project, site, index) : undefined;
}

function describeName(place: NonNullable<Place['name']>, name: string): string | undefined {
  if (place.kind === 'annotation') {
    if (!place.named) return undefined;
    const { library, signature } = place.named;
    const parameters = signature.parameters.map(({ type, name }) => `${type} $${name}`).join(', ');
    return paragraphs(
      codeBlock(`${library.namespace}\\${signature.name}(${parameters})`, 'php'),
      signature.help,
    );
  }
  const key =
    place.kind === 'argument'
      ? place.library.argument(place.signature, name)
      : place.parent.children?.get(place.kind === 'xml-attribute' ? `@${name}` : name);
  return key?.help && `${code(name)}: ${key.help}`;
}

function hoverOnOption(project: Project, path: string, offset: number, plugins: Plugins): Hover | undefined {
  const place = placeAt(project, path, offset, plugins).name;
  const markdown =
    place && describeName(place, project.files.text(path)?.slice(place.word.start, place.word.end) ?? '');
  return markdown ? { span: place.word, markdown } : undefined;
}

/** On the name of a mapped property, in PHP or in a mapping file, and on a mapped class's declaration. */
function hoverOnMapped(project: Project, path: string, offset: number): Hover | undefined {
  const member = mappedMembersIn(project, path).find(({ span }) => touches(span, offset));
  const markdown = member && explainProperty(project, member.owner, member.name);
  if (markdown) return { span: member.span, markdown };
  const info = project.classes.declaredIn(path).find(({ summary }) => touches(summary.nameSpan, offset));
  return info && isMapped(project, info)
    ? { span: info.summary.nameSpan, markdown: describeClass(project, info) }
    : undefined;
}

export function hover(project: Project, path: string, offset: number, plugins: Plugins): Hover | undefined {
  const onMapped = hoverOnMapped(project, path, offset);
  if (onMapped) return onMapped;
  const cursor = siteAt(project, path, offset, plugins);
  const inSite = cursor && hoverInSite(project, cursor, plugins);
  if (inSite) return { ...inSite, span: sourceSpan(cursor.site.string, inSite.span) };
  const [ofPlugin] = plugins.features.flatMap((plugin) => plugin.hover?.(project, path, offset) ?? []);
  return ofPlugin ?? hoverOnOption(project, path, offset, plugins);
}
