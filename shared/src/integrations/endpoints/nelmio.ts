import type { Method } from '../../calls/frame';
import { valueOf } from '../../metadata/php-values';
import { asConstruction, attributesOf } from '../../php/docblock/attributes-of';
import { resolveClassName, shortName, withoutLeadingBackslash } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { scalarText, textsOf } from '../../setup/code/node-values';
import { projectConfig } from '../../setup/project-config';
import { projectFact } from '../../setup/project-fact';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { locate } from '../../text/span';
import {
  argumentNode,
  entriesOf,
  itemsOf,
  type ObjectNode,
  textOf,
  valueAt,
  type ValueNode,
} from '../../text/value-node';
import { classesOf, UNKNOWN_BODY, unionOf } from './bodies';
import type { Body, Documentation } from './model';

export const DOCUMENTS = /^(OpenApi|Swagger|Nelmio\\ApiDocBundle)\\/;
const PLAIN_TYPES = { string: 'string', integer: 'int', number: 'float', boolean: 'bool' } as const;

/** Nelmio takes a class, and `Order[]` for a list. A form type describes no object. */
function modelBody(project: Project, type: string | undefined, groups: ValueNode | undefined): Body {
  if (type?.endsWith('[]')) return { kind: 'list', item: modelBody(project, type.slice(0, -2), groups) };
  const info = type === undefined ? undefined : classNamed(project, withoutLeadingBackslash(type));
  const isModel =
    info && info.summary.kind !== 'trait' && !/\\Form\\/.test([info.name, ...info.unreadable].join());
  return isModel
    ? { kind: 'class', className: info.name, groups: groups && (textsOf(groups) ?? []) }
    : UNKNOWN_BODY;
}

function groupsIn(model: ValueNode): ValueNode | undefined {
  return valueAt(model, 'groups') ?? valueAt(model, 'serializationContext', 'groups');
}

/** The models under `nelmio_api_doc.models.names`, by alias. */
const aliasedModels = projectFact((project) => {
  const blocks = loadedBlocks(project, 'nelmio_api_doc', projectConfig(project).environment);
  const models = blocks.flatMap(({ node }) => itemsOf(valueAt(node, 'models', 'names')));
  return new Map(
    models.map((model) => [
      textOf(valueAt(model, 'alias')),
      modelBody(project, textOf(valueAt(model, 'type')), groupsIn(model)),
    ]),
  );
});

/** The attributes or annotations directly inside one, in any of its arguments. */
function childrenOf(node: ValueNode, ...names: readonly string[]): ObjectNode[] {
  return entriesOf(node)
    .flatMap(({ value }) => itemsOf(value))
    .flatMap((child) =>
      child.kind === 'object' && names.includes(shortName(child.className)) ? [child] : [],
    );
}

function schemaBody(project: Project, node: ObjectNode): Body {
  const read = (child: ObjectNode): Body => schemaBody(project, child);
  if (shortName(node.className) === 'Model')
    return modelBody(project, textOf(argumentNode(node, 0, 'type')), groupsIn(node));
  const ref = textOf(valueAt(node, 'ref'));
  if (ref !== undefined)
    return aliasedModels(project).get(ref.slice(ref.lastIndexOf('/') + 1)) ?? UNKNOWN_BODY;
  const type = textOf(valueAt(node, 'type'));
  const [items] = childrenOf(node, 'Items');
  const inner = unionOf(childrenOf(node, 'Model', 'JsonContent', 'MediaType', 'Schema').map(read));
  if (items || type === 'array') return { kind: 'list', item: items ? read(items) : (inner ?? UNKNOWN_BODY) };
  const fields = childrenOf(node, 'Property').map((property) => ({
    key: textOf(argumentNode(property, 0, 'property')) ?? '',
    value: read(property),
    optional: false,
  }));
  if (fields.length > 0) return inner ? UNKNOWN_BODY : { kind: 'record', fields };
  const plain = Object.entries(PLAIN_TYPES).find(([name]) => name === type)?.[1];
  return inner ?? (plain ? { kind: 'plain', type: plain } : UNKNOWN_BODY);
}

/** `@ApiDoc(output="App\Order")` of Nelmio 2, also as `array<App\Order>` or with `class` and `groups`. */
function outputBody(project: Project, method: Method, output: ValueNode): Body {
  const written = textOf(valueAt(output, 'class') ?? output) ?? '';
  const item = /^array<([\w\\]+)>/.exec(written)?.[1];
  const name = [item ?? written, resolveClassName(item ?? written, method.source.scope)].find((each) =>
    classNamed(project, each),
  );
  const body = modelBody(project, name, valueAt(output, 'groups'));
  return item === undefined ? body : { kind: 'list', item: body };
}

function successesIn(node: ObjectNode, text: string): ObjectNode[] {
  const responses = shortName(node.className) === 'Response' ? [node] : childrenOf(node, 'Response');
  return responses.filter((response) => {
    const status = valueAt(response, 'response');
    // Without `vendor/`, only the name of Symfony's constant is there.
    return (
      status &&
      /^2(\d\d|XX)$|::HTTP_(OK|CREATED|ACCEPTED)$/.test(
        scalarText(status) ?? text.slice(status.start, status.end),
      )
    );
  });
}

/** What the action's attributes and annotations document for a successful response. */
export function documentationOf(project: Project, method: Method): Documentation | undefined {
  const { summary, source, owner } = method;
  const documented = attributesOf(summary, source, owner)
    .filter(
      ({ name }) =>
        DOCUMENTS.test(name.resolved) && !/Parameter|Tag|Security|RequestBody/.test(shortName(name.resolved)),
    )
    .map((attribute) => valueOf(project, asConstruction(attribute), source, owner))
    .filter((node) => node.kind === 'object')
    .flatMap((node) => {
      const output = shortName(node.className) === 'ApiDoc' ? valueAt(node, 'output') : undefined;
      if (output) return [{ node: output, body: outputBody(project, method, output) }];
      return successesIn(node, source.file.text).map((response) => ({
        node: response,
        body: schemaBody(project, response),
      }));
    })
    .filter(({ body }) => classesOf(body).length > 0);
  const body = unionOf(documented.map((each) => each.body));
  return body && documented[0] && { body, location: locate(source.file.path, documented[0].node) };
}
