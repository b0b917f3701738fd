import { displayPath } from '../project/paths';
import type { Project } from '../project/project';
import { lineNumberAt } from '../text/lines';
import { annotationReading } from './annotation-reading';
import { fosRestFacts, type SetupFact, settingFacts } from './describe-settings';
import { metadataSettings } from './effective-settings';
import { mappingFiles } from './mapping-files';
import { outputUnknowns } from './output-unknowns';
import { projectConfig } from './project-config';
import { registrations, unreadSubscriptions } from './registrations/registrations';
import { serializers } from './serializers';
import type { Callable, MetadataDirectory } from './settings';
import { usesJms } from './uses-jms';
import { SERIALIZER } from './versions';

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
  const callee = ({ className, method, closure }: Callable): string =>
    closure ? 'a closure' : className ? `${className}::${method}()` : 'code that is not run';
  const setups = serializers(project);
  const unknowns = setups.length > 0 ? setups.flatMap((setup) => setup.unknowns) : outputUnknowns(project);
  return [
    { title: 'Library', facts: libraryFacts(project) },
    { title: 'Serializers', facts: serializerFacts(project) },
    { title: 'Settings', facts: settingFacts(project) },
    { title: 'Responses of FOSRestBundle', facts: fosRestFacts(project) },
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
  const { jmsVersion } = metadataSettings(project);
  const reading = annotationReading(project);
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
    {
      text: `docblock annotations are read: ${reading.answer}${reading.answer === 'yes' ? '' : ` (${reading.reason})`}`,
      origin: reading.answer === 'no' ? reading.location : undefined,
    },
  ];
}

function serializerFacts(project: Project): SetupFact[] {
  const facts = serializers(project).map(({ label, source }, index) => {
    const environment = source === 'bundle' ? `, environment ${projectConfig(project).environment}` : '';
    return { text: `${label}${environment}${index === 0 ? ' (previews follow this one)' : ''}` };
  });
  return facts.length > 0 ? facts : [{ text: 'none found, so the defaults of SerializerBuilder apply' }];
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
