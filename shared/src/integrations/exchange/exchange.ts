import type { Project } from '../../project/project';
import { PhpThrow } from '../../runtime/errors';
import type { PhpValue } from '../../runtime/value';
import { InvalidRequest } from '../../samples/invalid-request';
import { exchangeFields } from '../../saved-previews/options';
import { isMappingFault } from '../../serializer/exceptions';
import type { SerializerPlugin } from '../../serializer/plugin';
import type { PreviewError } from '../../serializer/preview-types';
import { checkFields } from '../../serializer/request-fields';
import { Previewer } from '../../serializer/previewer';
import { fosRestNotes } from '../../serializer/setup-notes';
import { responseContext } from '../../setup';
import { identityOf } from '../security/viewer';
import { validate, type Violation } from '../validator/validate';
import type { Answer, ExchangeRequest, ExchangeResult } from './exchange-types';
import { problem } from './problem';
import { selfLink } from './self-link';
import {
  formErrors,
  VIOLATION_LIST,
  violationObjects,
  violationProblem,
  violationsPlugin,
} from './violations';

const CONTENT_TYPES = {
  json: 'application/json',
  xml: 'application/xml',
  'hal-xml': 'application/xml',
  yaml: 'application/yaml',
};

class Exchange {
  constructor(
    private readonly previewer: Previewer,
    private readonly request: ExchangeRequest,
  ) {}

  answer(): Answer {
    const { request } = this;
    const { authenticated, refusal } = identityOf(this.previewer.request.viewer);
    if (request.secured && !authenticated)
      return problem(request, 'unauthorized', { detail: refusal ?? 'The request has no credentials.' });
    const method = request.method ?? (request.direction === 'deserialize' ? 'POST' : 'GET');
    return method === 'GET' ? this.read() : this.write(method);
  }

  private read(): Answer {
    const value = this.previewer.requestedValue();
    if (value === undefined) throw new InvalidRequest('GET needs a "sample" or a well-formed "type".');
    const { type } = this.previewer.request;
    return value === null ? problem(this.request, 'missing') : this.respond(200, value, type);
  }

  private write(method: 'POST' | 'PUT'): Answer {
    const { previewer, request } = this;
    const { payload, type, format = 'json' } = previewer.request;
    if (type === undefined || payload === undefined)
      throw new InvalidRequest(`${method} needs a "type" and a "payload".`);
    const outcome = previewer.deserialize(payload, type);
    if (outcome.error) return this.failure(outcome.error, isMappingFault(outcome.error));
    if (outcome.value === null)
      return problem(request, 'unreadable', { detail: 'The payload holds no value.' });
    try {
      const violations = validate(
        previewer.env,
        outcome.value,
        request.validationGroups?.length ? request.validationGroups : ['Default'],
      );
      if (violations.length > 0) return this.refuse(violations);
    } catch (error) {
      if (!(error instanceof PhpThrow)) throw error;
      return this.failure(
        { exception: error.className, message: error.message, location: error.location },
        true,
      );
    }
    const answer = this.respond(method === 'POST' ? 201 : 200, outcome.value, type);
    const location = answer.status === 201 ? selfLink(answer.body, format) : undefined;
    return location ? { ...answer, headers: { ...answer.headers, Location: location } } : answer;
  }

  private refuse(violations: readonly Violation[]): Answer {
    const { project, notes } = this.previewer.env;
    if (
      project.files.entries(`${project.root}/translations`).some(({ name }) => name.startsWith('validators'))
    ) {
      notes.add({ kind: 'info', message: "The messages are shown without the project's translations." });
    }
    const { errorStyle } = this.request;
    if (errorStyle === 'violations') return this.respond(400, violationObjects(violations), VIOLATION_LIST);
    return (errorStyle === 'form' ? formErrors : violationProblem)(this.request, violations);
  }

  private respond(status: number, value: PhpValue, type: string | undefined): Answer {
    const { project, notes } = this.previewer.env;
    for (const note of fosRestNotes(project, this.previewer.request)) notes.add(note);
    const outcome = this.previewer.serialize(value, type, responseContext(project));
    if (outcome.error) return this.failure(outcome.error, true);
    return {
      status,
      headers: { 'Content-Type': CONTENT_TYPES[this.previewer.request.format ?? 'json'] },
      body: outcome.output,
    };
  }

  private failure(
    { exception, message, location, payloadSpan }: PreviewError,
    isServersFault: boolean,
  ): Answer {
    this.previewer.env.notes.add({
      kind: 'info',
      message: `${exception}: ${message}`,
      location,
      payloadSpan,
    });
    return problem(this.request, isServersFault ? 'failed' : 'unreadable', { detail: message });
  }
}

/** What a client gets from an endpoint that follows REST conventions. No controller is run. */
export function exchange(
  project: Project,
  request: ExchangeRequest,
  plugins: readonly SerializerPlugin[],
): ExchangeResult {
  // The session checks the fields that a preview has too.
  checkFields(request, exchangeFields);
  const previewer = new Previewer(project, request, [...plugins, violationsPlugin]);
  return { ...new Exchange(previewer, request).answer(), notes: previewer.notes };
}
