import type { Project } from '../project/project';
import { JsonFlag } from '../runtime/json/flags';
import type { Location } from '../text/span';
import { metadataSettings, outputSettings } from './effective-settings';
import { FOS_REST_OPTIONS, type FosRestField, fosRestSettings } from './fos-rest';
import { configPath, projectConfig } from './project-config';
import { serializers } from './serializers';
import type { ContextDefaults, Naming } from './settings';

export interface SetupFact {
  readonly text: string;
  readonly origin?: Location;
}

const ALWAYS_SHOWN = [
  'naming',
  'enumSupport',
  'docblockTypes',
  'doctrineTypes',
  'dateFormat',
  'dateTimeZone',
  'builtInHandlers',
  'evaluatesExpressions',
];

/** These share their bits with flags of `json_encode()`. */
const DECODING_FLAGS = ['OBJECT_AS_ARRAY', 'BIGINT_AS_STRING'];
const COMMON_FLAGS = ['INVALID_UTF8_IGNORE', 'INVALID_UTF8_SUBSTITUTE', 'THROW_ON_ERROR'];

export function settingFacts(project: Project): SetupFact[] {
  const [metadata, output] = [metadataSettings(project), outputSettings(project)];
  const values = new Map<string, unknown>(
    Object.entries({
      ...output,
      ...metadata,
      naming: namingText(metadata.naming),
      builtInHandlers: output.builtInHandlers.join(', ') || 'none',
      objectConstructor: output.objectConstructor ? output.objectConstructor.className : "JMS's own",
      jsonEncodeFlags: flagsText(output.jsonEncodeFlags, (name) => !DECODING_FLAGS.includes(name)),
      jsonDecodeFlags: flagsText(output.jsonDecodeFlags, (name) =>
        [...DECODING_FLAGS, ...COMMON_FLAGS].includes(name),
      ),
      serializationContext: contextText(output.serializationContext),
      deserializationContext: contextText(output.deserializationContext),
    }),
  );
  const overridden = new Map(Object.entries(projectConfig(project)));
  const origins = serializers(project)[0]?.origins;
  return [...new Set([...ALWAYS_SHOWN, ...(origins?.keys() ?? [])])].map((name) => {
    const value = values.get(name) ?? 'unknown';
    const origin =
      overridden.get(name) === undefined
        ? origins?.get(name)
        : { path: configPath(project), start: 0, end: 0 };
    return { text: `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`, origin };
  });
}

export function fosRestFacts(project: Project): SetupFact[] {
  const { isUsed, context, unknown, origins } = fosRestSettings(project);
  const fact = (field: FosRestField): SetupFact => {
    const value = unknown.includes(field) ? 'unknown' : [context[field] ?? 'none'].flat().join(', ');
    return { text: `${FOS_REST_OPTIONS[field]}: ${value}`, origin: origins[field] };
  };
  return isUsed ? [fact('serializeNull'), fact('groups'), fact('version')] : [];
}

function namingText(naming: Naming): string {
  if (naming.kind === 'unknown') return `unknown. ${naming.reason}`;
  if (naming.kind === 'identical') return 'identical (firstName stays firstName)';
  return `camel_case (firstName becomes ${naming.lowerCase ? `first${naming.separator}name` : `First${naming.separator}Name`})`;
}

function flagsText(flags: number, applies: (name: string) => boolean): string {
  const set = Object.entries(JsonFlag).filter(([name, bit]) => flags & bit && applies(name));
  return set.map(([name]) => `JSON_${name}`).join(' | ') || String(flags);
}

function contextText({ groups, version, serializeNull, maxDepthChecks }: ContextDefaults): string {
  const parts = [
    groups && `groups ${groups.join(', ')}`,
    version !== undefined && `version ${version}`,
    serializeNull !== undefined && (serializeNull ? 'with nulls' : 'without nulls'),
    maxDepthChecks && 'with depth checks',
  ];
  return parts.filter(Boolean).join('; ') || 'the default';
}
