import { MessageType, type ServerCapabilities } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import {
  convertMapping,
  InvalidRequest,
  previewChoices,
  previewLenses,
  validRequest,
} from '../../../../shared/src/index';
import { initialOptions, type ViewOptions } from '../../pages/kind';
import { SPELLING_NAMES } from '../conversions';
import type { Session } from '../session';
import { Conversions } from './conversion';
import { LiveFiles, type LiveSource } from './live-files';
import { ask, tell } from './messages';
import { COMMANDS } from './offers';
import { previewSource, savedSource } from './sources';

type Shown = { readonly uri: string } | null;
/** Every command takes a document and a name: a type, a route, or a saved preview's. */
type Handler = (uri: string, name: string, more: unknown) => Promise<Shown>;

/** Runs the commands of the code actions and lenses in an editor that has only LSP. */
class Commands {
  private readonly files: LiveFiles;
  private readonly conversions: Conversions;

  readonly handlers = new Map<string, Handler>([
    [COMMANDS.preview, (uri, type, options) => this.preview(uri, { ...Object(options), type })],
    [
      COMMANDS.schema,
      (uri, type, options) => this.preview(uri, { ...initialOptions.schema, ...Object(options), type }),
    ],
    [COMMANDS.previewGroup, (uri, type) => this.previewGroup(uri, type)],
    [
      COMMANDS.previewSaved,
      (uri, name) => this.show(savedSource(this.session, this.session.projectOf(uri), name)),
    ],
    [
      COMMANDS.endpoint,
      (uri, endpoint, options) => this.preview(uri, { ...Object(options), type: '', endpoint }),
    ],
    [
      COMMANDS.chooseEndpoint,
      (uri, route, others) => this.chooseEndpoint(uri, [route, others ?? []].flat().map(String)),
    ],
    [COMMANDS.convert, (uri, className, to) => this.convert(uri, className, to)],
  ]);

  constructor(private readonly session: Session) {
    this.files = new LiveFiles(session);
    this.conversions = new Conversions(session);
  }

  private preview(uri: string, options: ViewOptions): Promise<Shown> {
    validRequest(options);
    return this.show(previewSource(this.session, this.session.projectOf(uri, options.type), options));
  }

  private async previewGroup(uri: string, type: string): Promise<Shown> {
    const { groups } = previewChoices(this.session.projectOf(uri, type), type);
    const group = await ask(this.session, 'Preview which group?', groups);
    return group === undefined ? null : this.preview(uri, { type, groups: [group] });
  }

  private async chooseEndpoint(uri: string, routes: readonly string[]): Promise<Shown> {
    const endpoint = await ask(this.session, 'Preview which endpoint?', routes);
    return endpoint === undefined ? null : this.preview(uri, { type: '', endpoint });
  }

  private async show(source: LiveSource): Promise<Shown> {
    const { capabilities, connection } = this.session;
    const path = await this.files.keep(source);
    const uri = URI.file(path).toString();
    const tellPath = (): void =>
      tell(this.session, MessageType.Info, `JMS Lens keeps this file current: ${path}`);
    // Not awaited: an editor may read no request until it has the answer to its command.
    if (!capabilities.window?.showDocument?.support) tellPath();
    else
      connection.window
        .showDocument({ uri, takeFocus: false })
        .then((result) => result?.success || tellPath(), tellPath);
    return { uri };
  }

  private async convert(uri: string, className: string, given: unknown): Promise<Shown> {
    const { session } = this;
    const chosen =
      given ?? (await ask(this.session, 'Convert the JMS mapping to what?', [...SPELLING_NAMES.values()]));
    if (chosen === undefined) return null;
    const to = [...SPELLING_NAMES].find((names) => names.some((name) => name === chosen))?.[0];
    if (!to) throw new InvalidRequest(`The spelling is one of ${[...SPELLING_NAMES.keys()].join(', ')}.`);
    const target = session.targetAt(uri);
    const lens =
      target && previewLenses(target.project, target.path).find((each) => each.className === className);
    if (!lens) throw new InvalidRequest(`This file does not map ${className}.`);
    const { changes, refusal } = convertMapping(target.project, target.path, lens.span.start, to);
    if (changes) await this.conversions.apply(className, changes);
    else tell(session, MessageType.Warning, refusal);
    return null;
  }
}

export function answerCommands(session: Session): ServerCapabilities {
  if (session.options.previewCommand) return {};
  const { handlers } = new Commands(session);
  session.connection.onExecuteCommand(
    session.guard(({ command, arguments: args }) => {
      const [uri, name, more]: unknown[] = Array.isArray(args) ? args : [];
      const handler = handlers.get(command);
      if (!handler) throw new InvalidRequest(`There is no command ${command}.`);
      if (typeof uri !== 'string' || typeof name !== 'string')
        throw new InvalidRequest(`${command} takes the URI of a file in the project, and a name.`);
      // A guarded query is started again after a pause, which must not ask or write twice.
      return Promise.resolve().then(() => handler(uri, name, more));
    }),
  );
  return { executeCommandProvider: { commands: [...handlers.keys()] } };
}
