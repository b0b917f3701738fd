import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-languageserver';
import type { Scheduler } from './scheduler';

type Dispatch = Parameters<MessageStrategy['handleMessage']>[1];

/** Lets through the messages that LSP allows before `initialize` and after `shutdown`. The library checks neither. */
export class Lifecycle implements MessageStrategy {
  private phase: 'new' | 'running' | 'shut down' = 'new';
  private initializing: Promise<void> | undefined;

  constructor(
    private readonly respond: (response: ResponseMessage) => void,
    private readonly scheduler: Scheduler,
  ) {}

  get exitStatus(): number {
    return this.phase === 'shut down' ? 0 : 1;
  }

  /** Call when `initialize` has succeeded. After a failure, the client may try again. */
  begin(): void {
    this.phase = 'running';
  }

  handleMessage(message: Message, dispatch: Dispatch): void | Promise<void> {
    // A client need not wait for the answer to `initialize`, and an edit must not overtake a paused request.
    // Cancellations do not come through here.
    const earlier = this.initializing ?? this.scheduler.request;
    if (earlier) return earlier.then(() => this.handleMessage(message, dispatch));
    if (Message.isRequest(message)) return this.handleRequest(message, dispatch);
    const isDropped =
      Message.isNotification(message) && message.method !== 'exit' && this.phase !== 'running';
    return isDropped ? undefined : dispatch(message);
  }

  private handleRequest(request: RequestMessage, dispatch: Dispatch): void | Promise<void> {
    const isInitialize = request.method === 'initialize';
    if (this.phase === 'new') {
      return isInitialize
        ? this.initialize(request, dispatch)
        : this.refuse(request, ErrorCodes.ServerNotInitialized, 'The first request must be "initialize".');
    }
    if (this.phase === 'shut down')
      return this.refuse(request, ErrorCodes.InvalidRequest, 'The server is shut down.');
    if (isInitialize)
      return this.refuse(request, ErrorCodes.InvalidRequest, 'The server is initialized already.');
    if (request.method === 'shutdown') this.phase = 'shut down';
    return dispatch(request);
  }

  private initialize(request: RequestMessage, dispatch: Dispatch): Promise<void> {
    // The library fails on a client that leaves its capabilities out.
    const capabilities = Reflect.get(request.params ?? {}, 'capabilities') ?? {};
    const completed: RequestMessage = { ...request, params: { ...request.params, capabilities } };
    this.initializing = Promise.resolve(dispatch(completed)).finally(() => (this.initializing = undefined));
    return this.initializing;
  }

  private refuse({ id }: RequestMessage, code: number, message: string): void {
    this.respond({ jsonrpc: '2.0', id, error: { code, message } });
  }
}
