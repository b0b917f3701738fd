import { displayPath } from '../project/paths';
import type { Project } from '../project/project';
import { lineNumberAt } from '../text/lines';
import type { Location } from '../text/span';
import { metadataSettings, outputSettings } from './effective-settings';
import { mappingFiles } from './mapping-files';
import { configPath, projectConfig } from './project-config';
import { registrations, unreadSubscriptions } from './registrations/registrations';
import { serializers } from './serializers';
import type { MetadataDirectory, Naming } from './settings';
import { usesJms } from './uses-jms';
import { SERIALIZER } from './versions';

export interface SetupFact {
  readonly text: string;
  readonly origin?: Location;
}

export interface SetupSection {
  readonly title: string;
  readonly facts: readonly SetupFact[];
}

export interface SetupDescription {
  readonly root: string;
  readonly usesJms: boolean;
  readonly sections: readonly SetupSection[];
  /** The same, for a person to read. */
  readonly text: string;
}

const ALWAYS_SHOWN = [
  'naming',
  'enumSupport',
  'docblockTypes',
  'doctrineTypes',
  'dateFormat',
  'dateTimeZone',
];

/** What was detected, from where, and what is unknown. */
export function describeSetup(project: Project): SetupDescription {
  const sections = usesJms(project) ? sectionsOf(project).filter(({ facts }) => facts.length > 0) : [];
  const lines = sections.flatMap(({ title, facts }) => [
    '',
    title,
    ...facts.map((fact) => `  ${factText(project, fact)}`),
  ]);
  const heading = usesJms(project)
    ? `Project ${project.root}`
    : `Project ${project.root} does not use JMS Serializer.`;
  return {
    root: project.root,
    usesJms: usesJms(project),
    sections,
    text: [heading, ...lines, ''].join('\n'),
  };
}

function sectionsOf(project: Project): SetupSection[] {
  const { handlers, listeners, knownTypes, unknowns: unreadHandlers } = registrations(project);
  const callee = ({ className, method }: { className?: string; method?: string }): string =>
    className ? `${className}::${method}()` : 'code that is not run';
  const unknowns = serializers(project).flatMap((setup) => setup.unknowns);
  return [
    { title: 'Library', facts: libraryFacts(project) },
    { title: 'Serializers', facts: serializerFacts(project) },
    { title: 'Settings', facts: settingFacts(project) },
    {
      title: `Metadata directories (${mappingFiles(project).length} mapping files)`,
      facts: metadataSettings(project).directories.map((directory) => directoryFact(project, directory)),
    },
    {
      title: 'Handlers',
      facts: handlers.map((handler) => ({
        text: `${handler.type} (${handler.direction}, ${handler.format}): ${callee(handler)}`,
        origin: handler.location,
      })),
    },
    { title: 'Other known types', facts: [...knownTypes].map((text) => ({ text })) },
    {
      title: 'Listeners',
      facts: listeners.map((listener) => ({
        text: `${listener.event}: ${callee(listener)}`,
        origin: listener.location,
      })),
    },
    {
      title: 'Unknown',
      facts: [
        ...unknowns.map(({ message, location }) => ({ text: message, origin: location })),
        ...unreadHandlers.map((text) => ({ text })),
        ...unreadSubscriptions(project)
          .filter(({ kind }) => kind === 'listener')
          .map(({ message, location }) => ({ text: message, origin: location })),
      ],
    },
  ];
}

function libraryFacts(project: Project): SetupFact[] {
  const { jmsVersion, readsAnnotations } = metadataSettings(project);
  const installed = project.composer.installed.get(SERIALIZER);
  const { vendorDirectory } = project.composer;
  return [
    {
      text: `${SERIALIZER} ${installed ?? `${jmsVersion.major}.${jmsVersion.minor}, the highest that the project allows`}`,
    },
    {
      text: vendorDirectory
        ? `packages are read from ${displayPath(project.root, vendorDirectory)}`
        : 'vendor/ is not installed, so classes of packages are unknown',
    },
    { text: `docblock annotations are read: ${readsAnnotations}` },
  ];
}

function serializerFacts(project: Project): SetupFact[] {
  const facts = serializers(project).map(({ label, source }, index) => {
    const environment = source === 'bundle' ? `, environment ${projectConfig(project).environment}` : '';
    return { text: `${label}${environment}${index === 0 ? ' (previews follow this one)' : ''}` };
  });
  return facts.length > 0 ? facts : [{ text: 'none found, so the defaults of SerializerBuilder apply' }];
}

function settingFacts(project: Project): SetupFact[] {
  const metadata = metadataSettings(project);
  const values = new Map<string, unknown>(
    Object.entries({ ...outputSettings(project), ...metadata, naming: namingText(metadata.naming) }),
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

function namingText(naming: Naming): string {
  if (naming.kind === 'unknown') return `unknown. ${naming.reason}`;
  if (naming.kind === 'identical') return 'identical (firstName stays firstName)';
  return `camel_case (firstName becomes ${naming.lowerCase ? `first${naming.separator}name` : `First${naming.separator}Name`})`;
}

function directoryFact(project: Project, { prefix, path, origin, inferred }: MetadataDirectory): SetupFact {
  const remark = inferred ? ' (inferred from its files)' : origin ? '' : " (the bundle's auto-detection)";
  return { text: `${prefix || '(any namespace)'} -> ${displayPath(project.root, path)}${remark}`, origin };
}

function factText(project: Project, { text, origin }: SetupFact): string {
  if (!origin) return text;
  const line = lineNumberAt(project.files.text(origin.path) ?? '', origin.start);
  return `${text}  [${displayPath(project.root, origin.path)}:${line}]`;
}
