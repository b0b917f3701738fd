import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  Position,
} from 'vscode-languageserver';
import { InvalidRequest, usesJms, type Project, type Workspace } from '../../../shared/src/index';
import { projectNaming } from '../open-workspace';
import type { InitializationOptions, Notifications, Requests } from '../protocol';
import { Documents, pathOf } from './documents';
import { Folders } from './folders';
import { IgnoredFiles } from './ignored-files';
import type { Scheduler } from './scheduler';

/** A place in a file of a project that uses JMS. */
export interface Target {
  readonly project: Project;
  readonly path: string;
  readonly offset: number;
}

/** Many clients send null for a field that they leave out. */
function withoutNulls<Params extends object>(params: Params): Params {
  const given = { ...params };
  for (const [name, value] of Object.entries(params)) if (value === null) Reflect.deleteProperty(given, name);
  return given;
}

/** What every handler shares once the client has said who it is. */
export class Session {
  readonly documents: Documents;
  readonly folders: Folders;
  readonly ignored: IgnoredFiles;
  readonly capabilities: ClientCapabilities;
  readonly options: InitializationOptions;
  /** Called after a document or a file has changed, once for a burst of keystrokes. */
  readonly changeListeners: (() => void)[] = [];

  constructor(
    readonly connection: Connection,
    readonly scheduler: Scheduler,
    readonly workspace: Workspace,
    params: InitializeParams,
    folders: readonly string[],
  ) {
    this.folders = new Folders(workspace, folders);
    this.documents = new Documents(workspace);
    this.ignored = new IgnoredFiles(this.folders, this.documents);
    this.capabilities = params.capabilities;
    this.options = params.initializationOptions ?? {};
  }

  targetAt(uri: string, position?: Position): Target | undefined {
    if (position && !(Position.is(position) && Number.isInteger(position.line + position.character)))
      throw new InvalidRequest('A position is {"line", "character"}, with whole numbers from 0.');
    const path = this.requestedPath(uri);
    const project = path === undefined ? undefined : this.workspace.projectFor(path);
    if (path === undefined || !project || !usesJms(project)) return undefined;
    return { project, path, offset: position ? this.documents.offsetAt(path, position) : 0 };
  }

  /** The project that a custom request is about. A class named in `hint` picks one of a folder's projects. */
  projectOf(uri: string | undefined, hint: unknown = ''): Project {
    if (uri === undefined && this.folders.all.length !== 1) {
      throw new InvalidRequest('"uri" is needed unless exactly one folder is open.');
    }
    const path = uri === undefined ? this.folders.all[0] : this.requestedPath(uri);
    const project = path === undefined ? undefined : projectNaming(this.workspace, path, String(hint));
    if (!project) throw new InvalidRequest(`${uri ?? path} belongs to no project of the workspace.`);
    return project;
  }

  private requestedPath(uri: unknown): string | undefined {
    if (typeof uri !== 'string') throw new InvalidRequest('"uri" must be a string.');
    const path = pathOf(uri);
    if (path !== undefined) this.folders.adopt(path);
    return path;
  }

  /**
   * Wraps a request's handler: it can be cancelled, and a failure is logged and answered as an error.
   * A slow handler is started several times, so it must change nothing before its last query.
   */
  guard<Params, Result>(
    handler: (params: Params) => Result | Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return async (params, token) => {
      try {
        const finished = await this.scheduler.runRequest(
          () => handler(params),
          () => token?.isCancellationRequested,
        );
        if (!finished) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
        return await finished.value;
      } catch (error) {
        if (error instanceof InvalidRequest) throw new ResponseError(ErrorCodes.InvalidParams, error.message);
        if (!(error instanceof ResponseError)) this.logFailure('A request failed', error);
        throw error;
      }
    };
  }

  onCustomRequest<Method extends keyof Requests>(
    method: Method,
    handler: (params: Requests[Method][0]) => Requests[Method][1] | Promise<Requests[Method][1]>,
  ): void {
    const guarded = this.guard(handler);
    this.connection.onRequest(method, (params: Requests[Method][0], token: CancellationToken): unknown => {
      // Without parameters, the token comes first.
      if (typeof params === 'object' && params !== null && token) return guarded(withoutNulls(params), token);
      throw new ResponseError(ErrorCodes.InvalidParams, `${method} takes an object of parameters.`);
    });
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.options.notifications) void this.connection.sendNotification(method, params);
  }

  logFailure(what: string, error: unknown): void {
    this.connection.console.error(`${what}: ${error instanceof Error ? error.stack : String(error)}`);
  }
}
