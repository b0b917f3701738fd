import { ATOM } from '../runtime/date/format';
import { JsonFlag } from '../runtime/json/flags';
import type { Location } from '../text/span';
import type { Part } from './builder/trace';
import { type BuiltInHandler, DEFAULT_HANDLERS } from './built-in-handlers';
import type { GivenObject, MetadataDirectory, MetadataSettings, OutputSettings } from './settings';

/** The settings that a serializer's own configuration decides. */
export type Settings = Omit<
  MetadataSettings,
  'directories' | 'directoriesKnown' | 'readsAnnotations' | 'jmsVersion'
> &
  Omit<OutputSettings, 'notes' | 'uidHandler'>;

export const UNSERIALIZE_CONSTRUCTOR = 'JMS\\Serializer\\Construction\\UnserializeObjectConstructor';
export const DOCTRINE_CONSTRUCTOR = 'JMS\\Serializer\\Construction\\DoctrineObjectConstructor';

/** A subscriber that a builder is given, or without a class, a single handler or listener. */
export interface Wired extends GivenObject {
  readonly call: Location;
  /** JMS's own handlers that are registered after it, and so take its types over. */
  readonly replacedBy: BuiltInHandler[];
}

/** Something that is decided at run time. */
export interface Unknown {
  /** A `bundle-directory` is outside the project, so it holds none of the project's files. */
  readonly subject: 'directories' | 'bundle-directory' | 'drivers' | 'handlers' | 'naming' | 'output';
  readonly message: string;
  readonly location: Location | undefined;
}

/** Those of `SerializerBuilder::create()->build()`. */
export const BUILDER_DEFAULTS: Settings = {
  naming: { kind: 'camel_case', separator: '_', lowerCase: true },
  enumSupport: false,
  docblockTypes: false,
  doctrineTypes: false,
  includeInterfaces: false,
  defaultValues: true,
  expressionVariables: [],
  builtInHandlers: DEFAULT_HANDLERS.toSorted(),
  assumedHandlers: [],
  enumListener: false,
  inspectsCollections: false,
  evaluatesExpressions: 'yes',
  serializationFormats: ['json', 'xml'],
  deserializationFormats: ['json', 'xml'],
  objectConstructor: undefined,
  missingEntity: undefined,
  dateFormat: ATOM,
  dateDeserializationFormats: [ATOM],
  dateTimeZone: 'UTC',
  dateCdata: true,
  uidFormat: 'canonical',
  uidCdata: true,
  jsonEncodeFlags: JsonFlag.PRESERVE_ZERO_FRACTION,
  jsonDecodeFlags: 0,
  strictJson: false,
  xmlRootName: 'result',
  xmlRootNamespace: undefined,
  xmlVersion: '1.0',
  xmlEncoding: 'UTF-8',
  xmlFormatOutput: true,
  xmlDoctypeAllowList: [],
  serializationContext: {},
  deserializationContext: {},
};

/** One serializer of a project: an instance of the bundle, or what a `SerializerBuilder` builds. */
export class SerializerSetup {
  readonly directories: MetadataDirectory[] = [];
  readonly unknowns: Unknown[] = [];
  /** Where each setting that is not a default was made. */
  readonly origins = new Map<string, Location>();
  /** In the order of a builder's calls. */
  readonly wired: Wired[] = [];
  /** What may be changed by code that is not followed. A container's services are not listed in `wired`. */
  openParts: ReadonlySet<Part> = new Set(['builder', 'handler', 'listener']);
  /** Where a builder is created. */
  place: Location | undefined;

  constructor(
    readonly source: 'bundle' | 'builder',
    readonly label: string,
    public settings: Settings,
  ) {}

  /** How much it says. */
  get weight(): number {
    return this.origins.size + this.directories.length + this.wired.length;
  }

  set(changes: Partial<Settings>, origin: Location): void {
    this.settings = { ...this.settings, ...changes };
    for (const name of Object.keys(changes)) this.origins.set(name, origin);
  }

  /** Makes the changes that have a value, and records that `subject` left the others unknown. */
  setIfKnown(changes: Partial<Settings>, subject: string, origin: Location): void {
    const known = Object.entries(changes).filter(([, value]) => value !== undefined);
    this.set(Object.fromEntries(known), origin);
    if (known.length < Object.keys(changes).length) {
      this.addUnknown(
        'output',
        `An argument of ${subject} is computed at run time, so its default is used.`,
        origin,
      );
    }
  }

  /** JMS keeps one directory a prefix: a later one takes the place of the earlier. */
  addDirectory(directory: MetadataDirectory): void {
    const index = this.directories.findIndex(({ prefix }) => prefix === directory.prefix);
    this.directories[index < 0 ? this.directories.length : index] = directory;
  }

  /** For when the settings are complete, since a later one may replace the strategy. */
  noteUnknownNaming(): void {
    const { naming } = this.settings;
    if (naming.kind !== 'unknown') return;
    const message = `${naming.reason} The default naming is shown instead.`;
    this.unknowns.push({ subject: 'naming', message, location: this.origins.get('naming') });
  }

  addUnknown(subject: Unknown['subject'], message: string, location: Location): void {
    this.unknowns.push({ subject, message, location });
  }
}
