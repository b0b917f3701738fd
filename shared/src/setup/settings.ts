import type { Answer } from '../php/class-info';
import type { Location } from '../text/span';

export interface MetadataDirectory {
  /** As JMS holds it; may be empty. A leading or trailing backslash is a mistake that hides the files. */
  readonly prefix: string;
  readonly path: string;
  readonly origin?: Location;
  /** Not configured anywhere that can be read, but inferred from the files in it. */
  readonly inferred?: boolean;
}

export type Naming =
  | { readonly kind: 'camel_case'; readonly separator: string; readonly lowerCase: boolean }
  | { readonly kind: 'identical' }
  | { readonly kind: 'unknown'; readonly reason: string };

export interface Version {
  readonly major: number;
  readonly minor: number;
}

/** What decides how a class's metadata is loaded. */
export interface MetadataSettings {
  /** In the order in which JMS tries them. */
  readonly directories: readonly MetadataDirectory[];
  /** False when some directory is computed at run time. */
  readonly directoriesKnown: boolean;
  readonly naming: Naming;
  readonly enumSupport: boolean;
  readonly docblockTypes: boolean;
  readonly doctrineTypes: boolean;
  readonly includeInterfaces: boolean;
  /** Whether a key that a payload lacks takes the default of its typed or promoted property. */
  readonly defaultValues: boolean;
  /** What expressions see beside `object`, `context` and `property_metadata`; undefined when that is unknown. */
  readonly expressionVariables: readonly string[] | undefined;
  /** Whether a Doctrine annotation reader is there to read docblocks. */
  readonly readsAnnotations: Answer;
  /** The installed version, or the highest that Composer's constraint allows. */
  readonly jmsVersion: Version;
}

export interface ContextDefaults {
  readonly groups?: readonly string[];
  readonly version?: string;
  readonly serializeNull?: boolean;
  readonly maxDepthChecks?: boolean;
}

/** What decides the bytes that are written and read. */
export interface OutputSettings {
  readonly dateFormat: string;
  readonly dateDeserializationFormats: readonly string[];
  readonly dateTimeZone: string;
  readonly dateCdata: boolean;
  /** The bundle registers the handler of Symfony's UIDs; `SerializerBuilder` does not. */
  readonly uidHandler: boolean;
  readonly uidFormat: string;
  readonly uidCdata: boolean;
  readonly jsonEncodeFlags: number;
  readonly jsonDecodeFlags: number;
  readonly strictJson: boolean;
  readonly xmlRootName: string;
  readonly xmlRootNamespace: string | undefined;
  readonly xmlVersion: string;
  readonly xmlEncoding: string;
  readonly xmlFormatOutput: boolean;
  readonly xmlDoctypeAllowList: readonly string[];
  readonly serializationContext: ContextDefaults;
  readonly deserializationContext: ContextDefaults;
  /** Settings that could not be read and were left at their defaults, a sentence each, for a preview's notes. */
  readonly notes: readonly string[];
}

export type Direction = 'serialize' | 'deserialize';

/** One type, format and direction that a handler of the project or of a package serves. */
export interface HandlerRegistration {
  readonly type: string;
  readonly direction: Direction;
  readonly format: string;
  /** Absent for a closure, or a service whose class is not known. */
  readonly className?: string;
  readonly method?: string;
  readonly priority: number;
  readonly location: Location;
}

export interface ListenerRegistration {
  readonly event: string;
  /** The class and format that it is limited to. */
  readonly forClass?: string;
  readonly forInterface?: string;
  readonly format?: string;
  readonly className?: string;
  readonly method?: string;
  readonly priority: number;
  readonly location: Location;
}

export interface Registrations {
  /** In registration order: of two for one type, format and direction, the later one wins. */
  readonly handlers: readonly HandlerRegistration[];
  /** In the order in which they are called. */
  readonly listeners: readonly ListenerRegistration[];
  /** Types that `jms-lens.json` or a known package vouches for, with no code to run. */
  readonly knownTypes: ReadonlySet<string>;
  /** Why other handler types may exist; empty when all of them are known. */
  readonly unknowns: readonly string[];
}
