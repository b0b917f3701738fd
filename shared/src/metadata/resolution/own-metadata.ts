import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { mappingFileFor } from '../../setup/mapping-files';
import { flatMapped, NONE } from '../../text/lists';
import { locate } from '../../text/span';
import type { OptionId } from '../catalogue/option';
import type { ClassMapping, ReadingFault } from '../declaration';
import { asBoolean, asText, asTextMap } from '../declared-values';
import { derivedByClass } from '../derived-by-class';
import { invalidMetadata } from '../exceptions';
import { doctrineDiscriminator } from '../inference/doctrine-types';
import { inferProperty } from '../inference/infer-property';
import { loadedMapping, mappingsIn } from '../mappings';
import type { Callback, ClassMetadata, PropertyMetadata } from '../model';
import { ClassContext, unknownIn, valueLocation } from './class-context';
import {
  addDiscriminatorField,
  asFirstRead,
  isDiscriminatorDisabled,
  ownDiscriminator,
} from './discriminator';
import { ownProperties, type OwnProperties } from './own-properties';
import { ordered, ownOrder, type PropertyOrder } from './property-order';
import { noteUnknowns } from './unknowns';

/** Metadata with what merging it into a subclass's needs. */
export interface MergeableMetadata extends ClassMetadata {
  readonly order?: PropertyOrder;
}

const NO_NAMESPACES: ReadonlyMap<string, string> = new Map();

function openContext(project: Project, info: ClassInfo): ClassContext {
  const loaded = loadedMapping(project, info);
  const path = loaded?.source === 'php' ? undefined : mappingFileFor(project, info.name);
  if (loaded && path === undefined) return new ClassContext(project, info, loaded);
  const file = mappingsIn(project, path ?? '');
  const source = path?.endsWith('.xml') ? 'xml' : 'yaml';
  const whole = file.classes[0]?.nameLocation ?? locate(path ?? '', { start: 0, end: 0 });
  const absent: ClassMapping = {
    source,
    className: info.name,
    nameLocation: whole,
    whole,
    declarations: [],
    members: [],
    faults: [],
  };
  const context = new ClassContext(project, info, loaded ?? absent);
  addThrown(context, file.faults);
  if (file.unread) context.unknowns.push(file.unread);
  else if (!loaded && context.faults.length === 0) {
    const message =
      source === 'xml'
        ? `Could not find class ${info.name} inside XML element.`
        : `Expected metadata for class ${info.name} to be defined in ${path}.`;
    context.fault('class-not-in-file', whole, invalidMetadata(message));
  }
  return context;
}

function addThrown(context: ClassContext, faults: readonly ReadingFault[]): void {
  const readsProperties = !asBoolean(context.option('exclude')?.value);
  for (const { thrown, location, target } of faults) {
    if (thrown && !thrown.whenUsed && (readsProperties || target !== 'property'))
      context.fault('reading', location, thrown);
  }
}

function callbacks(context: ClassContext, id: OptionId): Callback[] {
  const { info, mapping } = context;
  return flatMapped(mapping.declarations, (declaration) => {
    const method = declaration.option === id ? asText(declaration.value) : undefined;
    if (method === undefined) return NONE;
    const location = context.inPhp ? declaration.whole : valueLocation(declaration);
    if (mapping.source === 'yaml' && info.findMethod(method).status === 'missing') {
      context.fault(
        'missing-callback-method',
        location,
        invalidMetadata(`The method ${method} does not exist in class ${info.name}.`),
      );
    }
    return [{ className: info.name, method, location }];
  });
}

function inlineShape(
  context: ClassContext,
  { inlined }: OwnProperties,
): Pick<ClassMetadata, 'isList' | 'isMap'> {
  const arrays = inlined.filter(({ type }) => type?.name === 'array' && (type.params[0] ?? null) !== null);
  const map = arrays.find(({ type }) => (type?.params[1] ?? null) !== null);
  const isList = arrays.some(({ type }) => (type?.params[1] ?? null) === null);
  if (map && isList && context.inPhp) {
    context.fault(
      'inline-list-and-map',
      map.location,
      invalidMetadata('Cannot have an inline map and inline map on the same class'),
    );
  }
  return { isList, isMap: map !== undefined };
}

function xmlOptions(context: ClassContext): Pick<ClassMetadata, 'xmlRoot' | 'xmlNamespaces'> {
  const text = (id: OptionId): string | undefined => asText(context.option(id)?.value);
  const namespaces = context.mapping.declarations.filter(({ option }) => option === 'xmlNamespaces');
  return {
    xmlRoot: {
      name: text('xmlRootName'),
      namespace: text('xmlRootNamespace'),
      prefix: text('xmlRootPrefix'),
    },
    xmlNamespaces:
      namespaces.length === 0
        ? NO_NAMESPACES
        : new Map(namespaces.flatMap(({ value }) => [...asTextMap(value)])),
  };
}

/** The metadata of any mapping of a class, also one that is in no file yet. */
export function resolveOwn(context: ClassContext): MergeableMetadata {
  const { project, info } = context;
  addThrown(context, context.mapping.faults);
  for (const declaration of context.mapping.declarations) {
    const unknown = unknownIn(declaration);
    if (unknown) context.unknowns.push(unknown);
  }
  const excludeIfOption = context.option('excludeIf');
  const excludeIf = excludeIfOption && context.condition(excludeIfOption);
  const order = ownOrder(context);
  const properties = new Map<string, PropertyMetadata>();
  const declared = ownDiscriminator(context);
  const unlisted = declared && addDiscriminatorField(info, asFirstRead(context, declared), properties);
  if (unlisted) context.faults.push(unlisted);

  const own = ownProperties(context);
  const { isList, isMap } = inlineShape(context, own);
  for (const draft of own.drafts) properties.set(draft.name, draft);
  const discriminatorDisabled = isDiscriminatorDisabled(context);
  const inferred = declared || discriminatorDisabled ? undefined : doctrineDiscriminator(project, info);
  const conflict = inferred && addDiscriminatorField(info, inferred, properties);
  if (conflict) context.faults.push(conflict);
  const preSerialize = callbacks(context, 'preSerialize');
  const postSerialize = callbacks(context, 'postSerialize');
  const postDeserialize = callbacks(context, 'postDeserialize');
  for (const draft of own.drafts) if (properties.get(draft.name) === draft) inferProperty(draft, context);
  noteUnknowns(context);
  const { xmlRoot, xmlNamespaces } = xmlOptions(context);
  return {
    class: info,
    mappings: [context.mapping],
    properties: ordered([...properties.values()], order),
    omitted: own.omitted,
    excludeIf,
    usingExpression: own.drafts.some((draft) => draft.excludeIf),
    order,
    discriminator: declared ?? inferred,
    discriminatorDisabled,
    isList,
    isMap,
    xmlRoot,
    xmlNamespaces,
    preSerialize,
    postSerialize,
    postDeserialize,
    faults: context.faults,
    unknowns: context.unknowns,
  };
}

/** What one class's own mapping gives, without its ancestors. */
export const ownMetadata = derivedByClass((project, info) => resolveOwn(openContext(project, info)));
