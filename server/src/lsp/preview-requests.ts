import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  directionOf,
  endpointDefaults,
  exchange,
  InvalidRequest,
  outputSettings,
  preview,
  requestSample,
  schema,
  responseContext,
  type ContextDefaults,
  type Direction,
  type Location,
  type Note,
  type PreviewOptions,
  type PreviewResult,
  type Project,
  type SchemaRequest,
  type Span,
} from '../../../shared/src/index';
import { bundledPath } from '../open-workspace';
import { previewWithPhp } from '../php-bridge/index';
import type {
  ExchangeParams,
  ExchangeResponse,
  InvalidRequestData,
  NoteMessage,
  PreviewParams,
  PreviewResponse,
} from '../protocol';
import { setupText } from '../setup-text';
import { documentOf, rangeIn } from './documents';
import { answerInputCompletion } from './features/input-completion';
import { answerFieldRequests } from './field-requests';
import type { Session } from './session';

function placesOf(
  { documents }: Session,
  payload: TextDocument,
  { location, payloadSpan }: { location?: Location; payloadSpan?: Span },
): Pick<NoteMessage, 'location' | 'payloadRange'> {
  return {
    location: location && documents.location(location),
    payloadRange: payloadSpan && rangeIn(payload, payloadSpan),
  };
}

function toNoteMessages(session: Session, params: PreviewParams, notes: readonly Note[]): NoteMessage[] {
  const payload = documentOf(params.payload ?? '');
  return notes.map(({ kind, message, about, payloadFix, ...places }) => ({
    kind,
    message,
    about,
    ...placesOf(session, payload, places),
    payloadFix: payloadFix && {
      title: payloadFix.title,
      edits: payloadFix.edits.map((edit) => ({ range: rangeIn(payload, edit), newText: edit.newText })),
    },
  }));
}

function toResponse(session: Session, params: PreviewParams, result: PreviewResult): PreviewResponse {
  const { output, error, notes, keys, absent } = result;
  const printed = documentOf(output ?? '');
  return {
    output,
    error: error && {
      exception: error.exception,
      message: error.message,
      ...placesOf(session, documentOf(params.payload ?? ''), error),
    },
    notes: toNoteMessages(session, params, notes),
    keys: keys?.map(({ span, location, field }) => ({
      field,
      range: rangeIn(printed, span),
      location: session.documents.location(location),
    })),
    absent: absent?.map((each) => ({ ...each, location: session.documents.location(each.location) })),
  };
}

/** Tells the client where in its sample a refused request is at fault. */
function withSampleRange<Result>(
  params: PreviewParams & Pick<PreviewOptions, 'method'>,
  answer: () => Result,
): Result {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof InvalidRequest) || !error.sampleSpan) throw error;
    const sample = (directionOf(params) === 'deserialize' ? params.target : params.sample) ?? '';
    const data: InvalidRequestData = { sampleRange: rangeIn(documentOf(sample), error.sampleSpan) };
    throw new ResponseError(ErrorCodes.InvalidParams, error.message, data);
  }
}

export function contextDefaults(project: Project, direction: Direction | undefined): ContextDefaults {
  return direction === 'deserialize'
    ? outputSettings(project).deserializationContext
    : responseContext(project);
}

export function answerPreview(session: Session, params: PreviewParams): PreviewResponse {
  const project = session.projectOf(params.uri, params.type ?? params.sample);
  return withSampleRange(params, () => toResponse(session, params, preview(project, params)));
}

export function answerSchema(session: Session, params: PreviewParams & SchemaRequest): PreviewResponse {
  return toResponse(session, params, schema(session.projectOf(params.uri, params.type), params));
}

export function answerExchange(session: Session, params: ExchangeParams): ExchangeResponse {
  const project = session.projectOf(params.uri, params.type ?? params.sample);
  const { notes, ...answer } = withSampleRange(params, () => exchange(project, params));
  return { ...answer, notes: toNoteMessages(session, params, notes) };
}

export function answerPreviewRequests(session: Session): void {
  answerFieldRequests(session);
  answerInputCompletion(session);
  session.onCustomRequest('jmsLens/preview', (params) => answerPreview(session, params));
  session.onCustomRequest('jmsLens/previewWithPhp', async ({ command, timeoutMs, kernel, ...params }) => {
    if (session.options.trusted !== true)
      throw new InvalidRequest("The project's PHP runs only in a trusted workspace.");
    const project = session.projectOf(params.uri, params.type ?? params.sample);
    const result = await previewWithPhp(project, params, {
      command,
      timeoutMs,
      kernel,
      scriptDirectory: bundledPath('php'),
    });
    return { ...toResponse(session, params, result), engine: result.engine };
  });
  session.onCustomRequest('jmsLens/previewExchange', (params) => answerExchange(session, params));
  session.onCustomRequest('jmsLens/schema', (params) => answerSchema(session, params));
  session.onCustomRequest('jmsLens/generateSample', ({ uri, ...request }) => ({
    sample: requestSample(session.projectOf(uri, request.type), request),
  }));
  session.onCustomRequest('jmsLens/contextDefaults', ({ uri, direction, endpoint, maybeGroups }) =>
    endpoint === undefined
      ? contextDefaults(session.projectOf(uri), direction)
      : endpointDefaults(session.projectOf(uri), String(endpoint), maybeGroups),
  );
  session.onCustomRequest('jmsLens/setup', ({ uri }) => ({
    text: setupText(uri === undefined ? session.workspace.projects() : [session.projectOf(uri)]),
  }));
}
