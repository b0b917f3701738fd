import { isWithin } from '../project/paths';
import type { Project } from '../project/project';
import { annotationReading } from './annotation-reading';
import type { BuiltInHandler } from './built-in-handlers';
import { inferDirectories } from './inferred-directories';
import { choiceNotes, outputUnknowns } from './output-unknowns';
import { configNotes, projectConfig } from './project-config';
import { projectFact } from './project-fact';
import { BUILDER_DEFAULTS, type Settings } from './serializer-setup';
import { isInPackage, serializers } from './serializers';
import type { MetadataDirectory, MetadataSettings, Naming, OutputSettings } from './settings';
import { hasKernel } from './symfony/configuration';
import { jmsVersion } from './versions';

function mainSettings(project: Project): Settings {
  return serializers(project)[0]?.settings ?? BUILDER_DEFAULTS;
}

export const metadataSettings = projectFact((project): MetadataSettings => {
  const config = projectConfig(project);
  const { docblockTypes, doctrineTypes, includeInterfaces, defaultValues } = mainSettings(project);
  // What any serializer accepts is not a mistake.
  const all = serializers(project).map((setup) => setup.settings);
  const variables = all.map((settings) => settings.expressionVariables);
  return {
    ...directoriesOf(project),
    naming: namingOf(project),
    enumSupport: config.enumSupport ?? all.some((settings) => settings.enumSupport),
    docblockTypes: config.docblockTypes ?? docblockTypes,
    doctrineTypes,
    includeInterfaces,
    defaultValues,
    expressionVariables: variables.every((names) => names !== undefined)
      ? [...new Set(variables.flat())]
      : undefined,
    readsAnnotations: annotationReading(project).answer,
    jmsVersion: jmsVersion(project),
  };
});

export const outputSettings = projectFact((project): OutputSettings => {
  const settings = { ...mainSettings(project), ...enumParts(project) };
  return {
    ...settings,
    uidHandler: settings.builtInHandlers.includes('SymfonyUidHandler'),
    notes: [
      ...configNotes(project),
      ...outputUnknowns(project).map(({ message }) => message),
      ...choiceNotes(project),
    ],
  };
});

/** Enum support that `jms-lens.json` or another serializer decides comes with its handler and its listener. */
function enumParts(project: Project): Partial<Settings> {
  const { enumSupport } = metadataSettings(project);
  const main = mainSettings(project);
  if (projectConfig(project).enumSupport === undefined && enumSupport === main.enumSupport) return {};
  const isOther = (handler: BuiltInHandler): boolean => handler !== 'EnumHandler';
  return {
    builtInHandlers: main.builtInHandlers.filter(isOther).concat(enumSupport ? ['EnumHandler'] : []),
    assumedHandlers: main.assumedHandlers.filter(isOther),
    enumListener: enumSupport,
  };
}

function namingOf(project: Project): Naming {
  const { naming } = projectConfig(project);
  const detected = mainSettings(project).naming;
  if (naming === undefined || naming === detected.kind) return detected;
  return naming === 'identical' ? { kind: 'identical' } : BUILDER_DEFAULTS.naming;
}

function directoriesOf(project: Project): Pick<MetadataSettings, 'directories' | 'directoriesKnown'> {
  const configured = projectConfig(project).metadataDirs;
  const setups = serializers(project);
  const declared = configured ?? setups.flatMap((setup) => setup.directories);
  const isComputed =
    !configured &&
    setups.some((setup) =>
      setup.unknowns.some(({ subject }) => subject === 'directories' || subject === 'drivers'),
    );
  // A library leaves it to the application to register its mappings.
  const isLibrary =
    !configured &&
    !setups.some(
      (setup) => (setup.source === 'builder' && !isInPackage(project, setup)) || hasKernel(project),
    );
  const isDeclaredFor = (file: string, className: string): boolean =>
    declared.some(({ prefix, path }) => isWithin(path, file) && className.startsWith(prefix));
  const inferred = inferDirectories(
    project,
    isComputed || isLibrary ? (path, className) => isComputed || !isDeclaredFor(path, className) : undefined,
  );
  return { directories: distinct([...declared, ...inferred]), directoriesKnown: !isComputed };
}

function distinct(directories: readonly MetadataDirectory[]): MetadataDirectory[] {
  const seen = new Set<string>();
  return directories.filter(
    ({ prefix, path }) => !seen.has(`${prefix} ${path}`) && seen.add(`${prefix} ${path}`),
  );
}
