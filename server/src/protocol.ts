import type {
  CompletionList,
  Location,
  Position,
  Range,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type {
  AbsentProperty,
  Answer,
  Direction,
  EndpointLabel,
  EndpointList,
  ExchangeRequest,
  FieldReference,
  Groups,
  GroupSet,
  Inclusion,
  Input,
  KernelChoice,
  Note,
  PreviewDefaults,
  PreviewRequest,
  SchemaRequest,
} from '../../shared/src/index';
import type { ChangeRequests } from './changes/protocol';

/** Any file or folder of the project; optional with one workspace folder. */
export interface ProjectParams {
  readonly uri?: string;
}

export interface PreviewParams extends ProjectParams, PreviewRequest {}

export interface NoteMessage {
  readonly kind: Note['kind'];
  readonly message: string;
  readonly location?: Location;
  readonly payloadRange?: Range;
  readonly about?: Note['about'];
  readonly payloadFix?: { readonly title: string; readonly edits: readonly TextEdit[] };
}

export interface AbsentMessage extends Omit<AbsentProperty, 'location'> {
  readonly location: Location;
}

export interface PreviewResponse {
  readonly output?: string;
  readonly error?: {
    readonly exception: string;
    readonly message: string;
    readonly location?: Location;
    readonly payloadRange?: Range;
  };
  readonly notes: readonly NoteMessage[];
  /** With `explain`: each key's range in `output`, and its declaration. */
  readonly keys?: readonly {
    readonly range: Range;
    readonly location: Location;
    readonly field?: FieldReference;
  }[];
  readonly absent?: readonly AbsentMessage[];
}

/** The `data` of the InvalidParams error that answers a request with a malformed sample. */
export interface InvalidRequestData {
  readonly sampleRange?: Range;
}

export interface PhpPreviewParams extends PreviewParams {
  /** The program and its arguments, such as `["docker", "compose", "exec", "-T", "app", "php"]`. */
  readonly command: readonly string[];
  readonly timeoutMs?: number;
  /** With it the Symfony kernel is booted, and its `jms_serializer` service answers. */
  readonly kernel?: KernelChoice;
}

export interface ExchangeParams extends ProjectParams, ExchangeRequest {}

export interface ExchangeResponse extends Answer {
  readonly notes: readonly NoteMessage[];
}

export interface PositionParams {
  readonly uri: string;
  readonly position?: Position;
}

export interface TypeParams extends ProjectParams {
  readonly type: string;
  /** In place of the type. */
  readonly endpoint?: string;
}

/** What the lens on an action passes to `jmsLens.preview`. Among several routes, the user chooses. */
export interface EndpointChoice {
  readonly routes: readonly string[];
  readonly maybeGroups?: boolean;
}

/** Where a jump leads. `create` makes the file when it does not exist yet. */
export interface Counterpart {
  readonly title: string;
  readonly location: Location;
  readonly create?: WorkspaceEdit;
}

export type EditOrRefusal =
  | { readonly edit: WorkspaceEdit; readonly refusal?: undefined }
  | { readonly edit?: undefined; readonly refusal: string };

/** A PHP symbol that mappings name. `name` is the class's full name, or the member's. */
export interface RenamedSymbol {
  readonly kind: 'class' | 'constant' | 'property';
  readonly className: string;
  readonly name: string;
}

/** The custom requests, with their parameters and results. */
export interface Requests extends ChangeRequests {
  'jmsLens/preview': [PreviewParams, PreviewResponse];
  /** Starts a program, so the server refuses it unless `initializationOptions.trusted` is true. */
  'jmsLens/previewWithPhp': [PhpPreviewParams, PreviewResponse & { readonly engine: string }];
  'jmsLens/previewExchange': [ExchangeParams, ExchangeResponse];
  'jmsLens/schema': [ProjectParams & SchemaRequest, Pick<PreviewResponse, 'output' | 'error' | 'notes'>];
  /** Where a key of an explained preview comes from, in Markdown. */
  'jmsLens/explainField': [
    ProjectParams & { readonly field: FieldReference },
    { readonly markdown?: string },
  ];
  /** The edits and the options that would bring an absent property into a preview with these groups. */
  'jmsLens/waysToInclude': [
    ProjectParams & {
      readonly absent: Pick<AbsentMessage, 'path' | 'reason' | 'field'>;
      readonly groups?: Groups;
    },
    readonly (Omit<Inclusion, 'changes'> & { readonly edit?: WorkspaceEdit })[],
  ];
  /** Each entry's `file` is relative to the project's root, `rootUri`. */
  'jmsLens/endpoints': [ProjectParams, EndpointList & { readonly rootUri: string }];
  /** What can be typed at a position in the text of a preview's payload, sample or target. */
  'jmsLens/completeInput': [
    PreviewParams & { readonly field: Input['field']; readonly text: string; readonly position: Position },
    CompletionList,
  ];
  /** The classes that a PHP or mapping file is about, the one at the position first; in a controller, its endpoints too. */
  'jmsLens/classesAt': [
    PositionParams,
    {
      readonly classes: readonly string[];
      readonly endpoints?: readonly EndpointLabel[];
      readonly rootUri?: string;
    },
  ];
  /** A root may lie above the workspace folders. */
  'jmsLens/projects': [Record<string, never>, { readonly rootUris: readonly string[] }];
  'jmsLens/generateSample': [
    ProjectParams & Pick<PreviewRequest, 'type' | 'endpoint' | 'maybeGroups'>,
    { readonly sample: string },
  ];
  /** The groups, versions and roles in use by a type and what it reaches. */
  'jmsLens/previewChoices': [
    TypeParams,
    {
      readonly groups: readonly string[];
      readonly versions: readonly string[];
      readonly roles: readonly string[];
    },
  ];
  /** The sets of groups with which endpoints send a type. */
  'jmsLens/groupSets': [TypeParams, readonly GroupSet[]];
  /** The context that an editor's preview starts from; for serializing, with FOSRestBundle's settings. */
  'jmsLens/contextDefaults': [
    ProjectParams & { readonly direction: Direction } & Pick<PreviewRequest, 'endpoint' | 'maybeGroups'>,
    PreviewDefaults,
  ];
  /** What was detected, from where, and what is unknown; without `uri`, for every project. */
  'jmsLens/setup': [ProjectParams, { readonly text: string }];
  /** From a class to its mapping file and back. */
  'jmsLens/counterparts': [PositionParams, readonly Counterpart[]];
  'jmsLens/convertMapping': [
    PositionParams & { readonly to: 'attribute' | 'annotation' | 'yaml' | 'xml' },
    EditOrRefusal,
  ];
  /** The class, constant or property that is declared or named at a position. */
  /** `formerName` is a name that only mapping files still have, and so probably its old one. */
  'jmsLens/symbolAt': [PositionParams, (RenamedSymbol & { readonly formerName?: string }) | null];
  /** Updates strings and mapping file names, before or after the PHP symbol itself is renamed. */
  'jmsLens/renameInMappings': [ProjectParams & RenamedSymbol & { readonly newName: string }, EditOrRefusal];
}

export interface Status {
  readonly state: 'indexing' | 'ready';
  /** How many projects use JMS. */
  readonly projects: number;
}

/** Notifications from the server, sent only when `initializationOptions.notifications` is true. */
export interface Notifications {
  /** A file changed, typed or on disk: previews may be out of date. */
  'jmsLens/changed': Record<string, never>;
  'jmsLens/status': Status;
}

export interface InitializationOptions {
  readonly trusted?: boolean;
  readonly notifications?: boolean;
  /** The client reports changes in its workspace folders without being asked to watch. */
  readonly watchesFiles?: boolean;
  /** Push all diagnostics although the client can pull. VS Code pulls only for documents that have a tab. */
  readonly pushDiagnostics?: boolean;
  /** The client has the command `jmsLens.preview(uri, className)`, which code lenses call; those on actions with an `EndpointChoice`. */
  readonly previewCommand?: boolean;
}
