import type { Project } from '../project/project';
import type { Location } from '../text/span';
import { flagOf, type ValueNode } from '../text/value-node';
import { BundleOptions, type OptionValue } from './bundle/options';
import { scalarText, textsOf } from './code/node-values';
import { outputSettings } from './effective-settings';
import { projectConfig } from './project-config';
import { projectFact } from './project-fact';
import type { ContextDefaults } from './settings';
import { isBundleRegistered } from './symfony/bundles';
import { extensionBlocks } from './symfony/configuration';
import { prependedByPackages } from './symfony/prepended';

const EXTENSION = 'fos_rest';

/** The options under `fos_rest.serializer`, by the context's field that they set. */
export const FOS_REST_OPTIONS = { serializeNull: 'serialize_null', groups: 'groups', version: 'version' };

export type FosRestField = keyof typeof FOS_REST_OPTIONS;

/** What `fos_rest.serializer` gives a view that sets nothing itself. */
export interface FosRestSettings {
  /** False where the application does not have FOSRestBundle; the rest is then empty. */
  readonly isUsed: boolean;
  /** `serializeNull` is there unless it is unknown, since FOSRest's default of false beats the bundle's setting. */
  readonly context: ContextDefaults;
  /** The fields that are computed at run time. They are absent from `context`. */
  readonly unknown: readonly FosRestField[];
  readonly origins: Readonly<Partial<Record<FosRestField, Location>>>;
}

export const fosRestSettings = projectFact((project): FosRestSettings => {
  const { environment } = projectConfig(project);
  const own = extensionBlocks(project, EXTENSION, environment);
  if (own.length === 0 && !isBundleRegistered(project, 'FOSRestBundle', 'friendsofsymfony/rest-bundle'))
    return { isUsed: false, context: {}, unknown: [], origins: {} };

  const options = new BundleOptions(project, environment, [
    ...prependedByPackages(project, EXTENSION),
    ...own,
  ]);
  const computed = options.computed('serializer');
  const unknown: FosRestField[] = [];
  const origins: Partial<Record<FosRestField, Location>> = {};
  const read = <Value>(
    field: FosRestField,
    given: readonly OptionValue[],
    reader: (node: ValueNode) => Value | undefined,
  ): Value[] | undefined => {
    const sources = given.length > 0 ? given : computed;
    const values = sources.map(({ node }) => reader(node));
    const origin = sources.at(-1)?.location;
    if (origin) origins[field] = origin;
    if (values.every((value) => value !== undefined)) return values;
    unknown.push(field);
    return undefined;
  };
  const groups = read('groups', options.all('serializer.groups'), textsOf)?.flat();
  const [version] = read('version', options.all('serializer.version').slice(-1), scalarText) ?? [];
  const nulls = read('serializeNull', options.all('serializer.serialize_null').slice(-1), flagOf);
  const context: ContextDefaults = {
    ...(groups?.length && { groups }),
    // FOSRest tests it with empty().
    ...(version && version !== '0' && { version }),
    ...(nulls && { serializeNull: nulls[0] ?? false }),
  };
  return { isUsed: true, context, unknown, origins };
});

/** The context of a response whose action sets nothing: FOSRest's settings over the serializer's default context. */
export function responseContext(project: Project): ContextDefaults {
  return { ...outputSettings(project).serializationContext, ...fosRestSettings(project).context };
}
