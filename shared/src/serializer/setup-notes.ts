/** Why a whole preview may differ from what the project's own serializer gives. */
import { derivedByKey } from '../incremental/derived';
import type { ClassMapping } from '../metadata/declaration';
import type { ClassMetadata } from '../metadata/model';
import type { ClassInfo } from '../php/class-info';
import { shortName } from '../php/names';
import type { Project } from '../project/project';
import { annotationReading, fosRestSettings, metadataSettings, outputSettings } from '../setup';
import { FOS_REST_OPTIONS } from '../setup/fos-rest';
import { outputUnknowns } from '../setup/output-unknowns';
import { serializers } from '../setup/serializers';
import { unreadSubscriptions } from '../setup/registrations/registrations';
import type { Direction } from '../setup/settings';
import { applicationFiles, isTestCode } from '../setup/test-code';
import { locate } from '../text/span';
import type { Note, PreviewRequest } from './preview-types';

interface ExtensionPoint {
  readonly interface: string;
  readonly role: string;
  /** A part of the ids under which the bundle takes it. */
  readonly service: string;
  readonly direction?: Direction;
}

/** Parts of JMS that a project can replace with code that a preview does not run. */
const EXTENSION_POINTS: readonly ExtensionPoint[] = [
  {
    interface: 'JMS\\Serializer\\Accessor\\AccessorStrategyInterface',
    role: 'accessor strategy',
    service: 'accessor_strategy',
  },
  {
    interface: 'JMS\\Serializer\\Construction\\ObjectConstructorInterface',
    role: 'object constructor',
    service: 'object_constructor',
    direction: 'deserialize',
  },
  {
    interface: 'JMS\\Serializer\\Visitor\\SerializationVisitorInterface',
    role: 'visitor',
    service: 'serialization_visitor',
    direction: 'serialize',
  },
  {
    interface: 'JMS\\Serializer\\Visitor\\DeserializationVisitorInterface',
    role: 'visitor',
    service: 'serialization_visitor',
    direction: 'deserialize',
  },
];

const implementationsOf = derivedByKey((project: Project, name): readonly ClassInfo[] =>
  project
    .filesMentioning(shortName(name))
    .filter((path) => !isTestCode(project, path))
    .flatMap((path) => project.classes.declaredIn(path))
    .filter((info) => info.summary.kind === 'class' && info.isA(name) === 'yes'),
);

/** A builder that is followed to its end shows what it is given, and the bundle takes only what its ids name. */
function mayBeGiven(project: Project, point: ExtensionPoint): boolean {
  const [main] = serializers(project);
  if (main?.source !== 'bundle') return main?.openParts.has('builder') ?? true;
  const naming = new RegExp(`jms_serializer\\.\\w*${point.service}|${shortName(point.interface)}['"]?:`);
  return applicationFiles(project, 'jms_serializer.', shortName(point.interface)).some((path) =>
    naming.test(project.files.text(path) ?? ''),
  );
}

function extensionNotes(project: Project, direction: Direction): Note[] {
  const isRun = ({ name }: ClassInfo): boolean =>
    name === outputSettings(project).objectConstructor?.className;
  return EXTENSION_POINTS.filter(
    (point) => (point.direction ?? direction) === direction && mayBeGiven(project, point),
  ).flatMap((point) =>
    implementationsOf(project, point.interface)
      .filter((info) => !isRun(info))
      .map(({ name, summary }) => ({
        kind: 'not-evaluated',
        message: `The project's ${point.role} ${name} is not run. Where the application uses it, the result may differ.`,
        location: locate(summary.file.path, summary.nameSpan),
      })),
  );
}

/** The project's code that may take part in a direction, and that neither a preview nor the PHP runner calls. */
export function unrunCodeNotes(project: Project, direction: Direction): Note[] {
  const subscriptions = unreadSubscriptions(project)
    .filter(({ directions }) => directions.includes(direction))
    .map(({ message, location }): Note => ({
      kind: 'not-evaluated',
      message: `${message} It is not run, so the result may differ.`,
      location,
    }));
  return [...extensionNotes(project, direction), ...subscriptions];
}

export function settingNotes(project: Project): Note[] {
  return outputSettings(project).notes.map((message) => {
    const unread = outputUnknowns(project).find((unknown) => unknown.message === message);
    return unread ? { kind: 'not-evaluated', message, location: unread.location } : { kind: 'info', message };
  });
}

/** FOSRestBundle's settings that are computed at run time, and that the request does not make itself. */
export function fosRestNotes(project: Project, request: PreviewRequest): Note[] {
  const { unknown, origins } = fosRestSettings(project);
  return unknown
    .filter((field) => request[field] === undefined)
    .map((field) => ({
      kind: 'not-evaluated',
      message: `fos_rest.serializer.${FOS_REST_OPTIONS[field]} is computed at run time, so it is left out.`,
      location: origins[field],
    }));
}

/** For a class whose output depends on whether its docblocks are read. */
export function annotationNotes(project: Project, { mappings }: ClassMetadata): Note[] {
  const reading = annotationReading(project);
  const isAnnotated = ({ declarations }: Pick<ClassMapping, 'declarations'>): boolean =>
    declarations.some(({ spelling }) => spelling === 'annotation');
  return reading.answer === 'unknown' &&
    mappings.some((mapping) => [mapping, ...mapping.members].some(isAnnotated))
    ? [
        {
          kind: 'info',
          message: `The preview reads docblock annotations, which the application may not: ${reading.reason}.`,
        },
      ]
    : [];
}

export function versionNotes(project: Project, format: string): Note[] {
  const { major } = metadataSettings(project).jmsVersion;
  if (major >= 3 || format === 'yml') return [];
  return [
    { kind: 'info', message: `This is the output of JMS 3. The project's JMS ${major} differs in details.` },
  ];
}
