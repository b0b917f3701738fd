import type { Answer } from '../php/class-info';
import type { Location } from '../text/span';

export interface MetadataDirectory {
  /** Without a leading or trailing backslash; may be empty. */
  readonly prefix: string;
  readonly path: string;
  readonly origin?: Location;
}

export type Naming =
  | { readonly kind: 'camel_case'; readonly separator: string; readonly lowerCase: boolean }
  | { readonly kind: 'identical' }
  | { readonly kind: 'unknown'; readonly reason: string };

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
  /** Whether a Doctrine annotation reader is there to read docblocks. */
  readonly readsAnnotations: Answer;
  /** The installed version, or the highest that Composer's constraint allows. */
  readonly jmsVersion: { readonly major: number; readonly minor: number };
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
  readonly gaps: readonly string[];
}
