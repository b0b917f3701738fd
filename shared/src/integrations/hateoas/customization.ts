/** What a project plugs into Hateoas: through `HateoasBuilder`, or the bundle's configuration and tags. */
import { derived } from '../../incremental/derived';
import type { Expression } from '../../php/ast';
import type { Project } from '../../project/project';
import {
  argumentOf,
  blocksMatching,
  methodCallsIn,
  type CodeBlock,
  type MethodCall,
} from '../../setup/code/blocks';
import { readValue } from '../../setup/code/read-value';
import { projectConfig } from '../../setup/index';
import { optionAt } from '../../setup/symfony/config-block';
import { extensionBlocks } from '../../setup/symfony/configuration';
import { serviceClass, servicesIn } from '../../setup/symfony/services';
import { applicationFiles } from '../../setup/test-code';
import { locate, type Location } from '../../text/span';
import { isNull, textOf, valueAt } from '../../text/value-node';

export const DEFAULT_GENERATOR = 'default';
export const SYMFONY_GENERATOR = 'Hateoas\\UrlGenerator\\SymfonyUrlGenerator';

export const SERIALIZERS = {
  jsonHal: 'Hateoas\\Serializer\\JsonHalSerializer',
  atom: 'Hateoas\\Serializer\\XmlSerializer',
  xmlHal: 'Hateoas\\Serializer\\XmlHalSerializer',
};

/** An object that the project hands to Hateoas. */
export interface Part {
  /** Undefined where it cannot be told. */
  readonly className: string | undefined;
  readonly location: Location;
  /** The code that makes it, unless it is a service. */
  readonly code?: { readonly block: CodeBlock; readonly expression: Expression };
}

interface Customization {
  /** By name; undefined stands for the names that are computed. */
  readonly generators: Map<string | undefined, Part>;
  readonly serializers: Map<string, Part>;
  /** Configuration extensions, which may add relations to any class. */
  readonly extensions: Part[];
  /** Further kinds of relation providers. */
  readonly providers: Part[];
  readonly expressionLanguages: Part[];
}

const BUILDER_CODE =
  /setUrlGenerator|set(Xml|Json)Serializer|addConfigurationExtension|setExpressionLanguage/;

const BUNDLE_SERVICES = new Map([
  ['hateoas.serializer.json_hal', SERIALIZERS.jsonHal],
  ['hateoas.serializer.xml', SERIALIZERS.atom],
]);

function readBuilderCall(found: Customization, block: CodeBlock, call: MethodCall): void {
  const expression = call.arguments.at(-1)?.value;
  if (!expression || !BUILDER_CODE.test(call.name)) return;
  const value = readValue(block, expression);
  const part = {
    className: value?.kind === 'object' ? value.className : undefined,
    location: locate(block.file.path, expression),
    code: { block, expression },
  };
  if (call.name === 'setUrlGenerator' && call.arguments.length === 2) {
    const name = readValue(block, argumentOf(call, 0, 'name'));
    found.generators.set(isNull(name) ? DEFAULT_GENERATOR : textOf(name), part);
  }
  if (call.name === 'setXmlSerializer') found.serializers.set('xml', part);
  if (call.name === 'setJsonSerializer') found.serializers.set('json', part);
  if (call.name === 'addConfigurationExtension') found.extensions.push(part);
  if (call.name === 'setExpressionLanguage') found.expressionLanguages.push(part);
}

function readServices(found: Customization, project: Project): void {
  const paths = applicationFiles(
    project,
    'hateoas.url_generator',
    'hateoas.configuration_extension',
    'hateoas.relation_provider',
  );
  const services = paths.flatMap((path) => servicesIn(project, path)).filter(({ isActive }) => isActive);
  for (const { id, className, tags, location } of services) {
    const part = { className, location };
    for (const { name, attributes } of tags) {
      if (name === 'hateoas.url_generator')
        found.generators.set(textOf(valueAt(attributes, 'alias')) ?? id, part);
      if (name === 'hateoas.configuration_extension') found.extensions.push(part);
      if (name === 'hateoas.relation_provider') found.providers.push(part);
    }
  }
}

function readBundleConfiguration(found: Customization, project: Project): void {
  for (const { node, path } of extensionBlocks(
    project,
    'bazinga_hateoas',
    projectConfig(project).environment,
  )) {
    for (const format of ['json', 'xml']) {
      const setting = optionAt(node, 'serializer', format);
      if (!setting) continue;
      const id = textOf(setting);
      const className = id && (BUNDLE_SERVICES.get(id) ?? serviceClass(project, id));
      found.serializers.set(format, { className, location: locate(path, setting) });
    }
  }
}

export const customizationOf = derived((project: Project): Customization => {
  const found: Customization = {
    generators: new Map(),
    serializers: new Map(),
    extensions: [],
    providers: [],
    expressionLanguages: [],
  };
  const blocks = applicationFiles(project, 'HateoasBuilder').flatMap((path) =>
    blocksMatching(project, path, BUILDER_CODE),
  );
  for (const block of blocks)
    for (const call of methodCallsIn(block.statements)) readBuilderCall(found, block, call);
  readServices(found, project);
  readBundleConfiguration(found, project);
  return found;
});
