import type {
  Callable,
  HandlerRegistration,
  ListenerRegistration,
  Naming,
  OutputSettings,
} from '../../setup/settings';
import type { RequestContext } from '../routing/generation/request-context';

export interface LinkSetup {
  readonly hateoas?: boolean;
  /** By name, with the keys of Symfony's YAML routes. Without them, every route's URL is a placeholder. */
  readonly routes?: Readonly<Record<string, unknown>>;
  /** Whether a route that is not listed may exist. */
  readonly hasUnreadRoutes?: boolean;
  readonly requestContext?: RequestContext;
  /** The names of the URL generators that only the application can make. */
  readonly customGenerators?: readonly string[];
  /** Whether the format `xml` is HAL. */
  readonly xmlHal?: boolean;
  /** Whether mapping files hide the relations in attributes, as with the bundle. */
  readonly filesFirst?: boolean;
}

/** An object or a closure of the project: made by `code` where there is any, else by `new`. */
export interface RunnerCallable {
  readonly className?: string;
  readonly method?: string;
  /** Statements from the project's set-up that return it. */
  readonly code?: string;
  /** The class that `self` means in them. */
  readonly scope?: string;
  /** The application passes arguments to its constructor, which `code` does not show. */
  readonly needsArguments?: boolean;
}

type InRunner<Registration> = Omit<Registration, keyof Callable | 'location'> & RunnerCallable;

export interface CreatedObject {
  readonly className: string;
  /** Those for which the payload has a value that is read. Absent where it has a single value instead. */
  readonly properties?: readonly string[];
}

/** How to build the serializer. Paths are relative to `directory`, so that they hold in a container too. */
export interface RunnerSetup extends LinkSetup {
  /** By default PHP's working directory. */
  readonly directory?: string;
  /** Files by class name, for classes that no autoloader of the job knows. */
  readonly classFiles?: Readonly<Record<string, string>>;
  readonly directories?: readonly { readonly prefix: string; readonly path: string }[];
  readonly naming?: Naming;
  readonly enumSupport?: boolean;
  readonly docblockTypes?: boolean;
  readonly includeInterfaces?: boolean;
  readonly defaultValues?: boolean;
  readonly output?: Partial<OutputSettings>;
  /** Classes to ask for their subscribing methods and subscribed events. */
  readonly subscribers?: readonly string[];
  readonly handlers?: readonly InRunner<HandlerRegistration>[];
  readonly listeners?: readonly InRunner<ListenerRegistration>[];
  readonly objectConstructor?: RunnerCallable;
  readonly ignoresDocblocks?: boolean;
  /** Whether the answer lists the objects that deserializing creates. */
  readonly reportsObjects?: boolean;
  /** Whether expressions may call `service()`, `parameter()` and `is_granted()`. */
  readonly bundleFunctions?: boolean;
  readonly consistence?: boolean;
  /** With it the application is booted, and the settings above do not count. */
  readonly kernel?: KernelSetup;
}

/** Which kernel to boot, and for whom. */
export interface KernelSetup {
  readonly className: string;
  /** Loaded if no autoloader knows the class. */
  readonly file?: string;
  /** By default the application's own `APP_ENV`. */
  readonly environment?: string;
  /** Those of the viewer, before the role hierarchy. Absent for an anonymous one. */
  readonly roles?: readonly string[];
}

export interface BootedKernel {
  readonly className: string;
  readonly environment: string;
  readonly debug: boolean;
}
