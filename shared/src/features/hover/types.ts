import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { preview } from '../../serializer/preview';
import { InvalidRequest } from '../../samples/invalid-request';
import type { HandlerRegistration } from '../../setup/settings';
import { touches } from '../../text/span';
import { parseTypeExpression } from '../../type-expression/parser';
import type { TypeNode } from '../../type-expression/tree';
import { builtInType, signatureFor } from '../../types/catalogue';
import { lookUpType } from '../../types/lookup';
import { typeSupport, type Plugins } from '../plugin';
import { enumParameter, parameterCursorAt, typesIn, type ParameterCursor } from '../sites/type-cursor';
import { describeClass } from './classes';
import { code, codeBlock, paragraphs, table, type Hover } from './markdown';
import { describeQuoted } from './parameters';

/** What the serializer writes for a generated value of the type, if it can tell. */
function exampleOutput(project: Project, type: string, plugins: Plugins): string | undefined {
  try {
    const { output, notes } = preview(project, { type, pretty: true }, plugins.serializer);
    if (output === undefined || output === 'null' || notes.some((note) => note.kind === 'not-evaluated'))
      return undefined;
    return paragraphs('For example:', codeBlock(output, 'json'));
  } catch (error) {
    if (error instanceof InvalidRequest) return undefined;
    throw error;
  }
}

function describeHandlers(handlers: readonly HandlerRegistration[]): string {
  const rows = handlers.map(({ direction, format, className, method }) => [
    direction,
    code(format),
    className ? code(method ? `${className}::${method}()` : className) : 'a closure or a service',
  ]);
  return (
    table(['Direction', 'Format', 'Handler'], rows) ?? 'A type that the configuration or a package provides.'
  );
}

/** A collection of objects shows their fields: an example would follow the whole model, slowly and at length. */
function illustrate(project: Project, written: string, node: TypeNode, plugins: Plugins): string | undefined {
  const inner = typesIn(node)
    .slice(1)
    .map(({ name }) => lookUpType(project, name));
  const element = inner.flatMap((lookup) => (lookup.kind === 'class' ? lookup.class : [])).at(-1);
  const isObject = element && element.summary.kind !== 'enum' && node.name !== 'enum';
  return isObject ? describeClass(project, element) : exampleOutput(project, written, plugins);
}

function describeType(project: Project, text: string, node: TypeNode, plugins: Plugins): string | undefined {
  const written = text.slice(node.start, node.end);
  const example = (): string | undefined => illustrate(project, written, node, plugins);
  const support = typeSupport(project, node, plugins);
  if (support) return paragraphs(code(written), support.help, support.describe(project, node), example());
  const lookup = lookUpType(project, node.name);
  if (lookup.kind === 'class') return describeClass(project, lookup.class);
  if (lookup.kind === 'handler')
    return paragraphs(code(written), describeHandlers(lookup.handlers), example());
  if (lookup.kind !== 'built-in') return undefined;
  const enumClass = classNamed(project, enumParameter(node));
  return paragraphs(
    code(written),
    lookup.type.help,
    enumClass && describeClass(project, enumClass),
    example(),
  );
}

function describeParameter(
  project: Project,
  { type, position, quoted }: ParameterCursor,
  plugins: Plugins,
): string | undefined {
  const support = typeSupport(project, type, plugins);
  const builtIn = builtInType(type.name);
  if (support)
    return paragraphs(
      support.signatures.at(-1)?.[position]?.help,
      position === 0 && support.describe(project, type),
    );
  const parameter = builtIn && signatureFor(builtIn, type.params.length)[position];
  if (!parameter) return undefined;
  const enumClass = parameter.kind === 'enum-class' ? classNamed(project, enumParameter(type)) : undefined;
  if (enumClass) return describeClass(project, enumClass);
  return paragraphs(
    `${code(parameter.name)}: ${parameter.help}`,
    quoted && describeQuoted(parameter.kind, quoted.value),
  );
}

/** The hover's span refers to the type's text. */
export function hoverInType(
  project: Project,
  text: string,
  index: number,
  plugins: Plugins,
): Hover | undefined {
  const { root } = parseTypeExpression(text);
  const cursor = parameterCursorAt(text, root, index);
  const node = typesIn(root).find((each) => touches(each.nameSpan, index));
  const isSupported = cursor && typeSupport(project, cursor.type, plugins);
  const ofType = node && !isSupported && describeType(project, text, node, plugins);
  if (ofType) return { span: node.nameSpan, markdown: ofType };

  const parameter = cursor?.quoted ?? cursor?.type.params.find((each) => touches(each, index));
  const markdown = cursor && parameter && describeParameter(project, cursor, plugins);
  return markdown ? { span: parameter, markdown } : undefined;
}
