import type { Answer } from '../php/class-info';
import type { Location } from '../text/span';
import type { BuiltInHandler } from './built-in-handlers';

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

/** An object that the application gives to its serializer. */
export interface GivenObject {
  /** Absent when it is chosen at run time. */
  readonly className?: string;
  /** The expression that yields it; absent for a container's service. */
  readonly creation?: Location;
}

/** What decides the bytes that are written and read. */
export interface OutputSettings {
  /** Which of JMS's own handlers are registered. */
  readonly builtInHandlers: readonly BuiltInHandler[];
  /** Those among them that the code does not show for certain. */
  readonly assumedHandlers: readonly BuiltInHandler[];
  /** Whether an enum without the type `enum` is handed to that type's handler. */
  readonly enumListener: boolean;
  /** Whether the handler of collections loads the metadata of their class, once the context can exclude anything. */
  readonly inspectsCollections: boolean;
  readonly evaluatesExpressions: Answer;
  /** Those of `json` and `xml` that have a visitor. */
  readonly serializationFormats: readonly string[];
  readonly deserializationFormats: readonly string[];
  /** Set where it is none of JMS's own. */
  readonly objectConstructor: GivenObject | undefined;
  /** Set where Doctrine's entities are loaded by their id: `null`, `exception` or `fallback` for one that is missing. */
  readonly missingEntity: string | undefined;
  readonly dateFormat: string;
  readonly dateDeserializationFormats: readonly string[];
  readonly dateTimeZone: string;
  readonly dateCdata: boolean;
  /** Whether `builtInHandlers` has the one for Symfony's UIDs. */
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

/** The code that a handler or a listener runs: an object's method, or a closure. With neither it is not known. */
export interface Callable extends GivenObject {
  readonly method?: string;
  readonly closure?: Location;
}

/** One type, format and direction that a handler of the project or of a package serves. */
export interface HandlerRegistration extends Callable {
  readonly type: string;
  readonly direction: Direction;
  readonly format: string;
  readonly priority: number;
  readonly location: Location;
}

export interface ListenerRegistration extends Callable {
  readonly event: string;
  /** The class and format that it is limited to. */
  readonly forClass?: string;
  readonly forInterface?: string;
  readonly format?: string;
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
