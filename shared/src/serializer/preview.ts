import { isStandInPath } from '../php/built-in/classes';
import type { Project } from '../project/project';
import { NotEvaluated } from '../runtime/errors';
import type { PhpValue } from '../runtime/value';
import { InvalidRequest } from '../samples/invalid-request';
import { writeSample } from '../samples/write-sample';
import type { Location } from '../text/span';
import { PLACEHOLDER, UnfilledValue } from './notes';
import type { SerializerPlugin } from './plugin';
import type { PreviewRequest, PreviewResult } from './preview-types';
import { Previewer } from './previewer';

type Answer = Omit<PreviewResult, 'notes'>;

function serialize(previewer: Previewer): Answer {
  const { sample, type, explain } = previewer.request;
  if (sample === undefined && type === undefined)
    throw new InvalidRequest('Serializing needs a "type" or a "sample".');
  // A malformed type is refused whatever the value is.
  const outcome = previewer.serialize(previewer.requestedValue() ?? null, type);
  return outcome.error || explain ? outcome : { output: outcome.output };
}

function deserialize(previewer: Previewer): Answer {
  const { payload, type, pretty = false } = previewer.request;
  if (type === undefined) throw new InvalidRequest('Deserializing needs a "type".');
  if (payload === undefined) throw new InvalidRequest('Deserializing needs a "payload".');
  const outcome = previewer.deserialize(payload, type);
  if (outcome.error) return outcome;
  const { interpreter, notes } = previewer.env;
  const onUnknown = (path: string, cause: NotEvaluated): void =>
    notes.notEvaluated(path || 'The value', cause);
  const substitute = (value: PhpValue): string | undefined =>
    value instanceof UnfilledValue ? PLACEHOLDER : undefined;
  return { output: writeSample(interpreter, outcome.value, { pretty, onUnknown, substitute }) };
}

function isOpenable({ location }: { readonly location?: Location }): boolean {
  return !location || !isStandInPath(location.path);
}

/** The stand-ins of library classes have no file to lead to. */
export function withOpenablePlaces({ error, notes, keys, absent, ...rest }: PreviewResult): PreviewResult {
  return {
    ...rest,
    ...(error && { error: isOpenable(error) ? error : { ...error, location: undefined } }),
    ...(keys && { keys: keys.filter(isOpenable) }),
    ...(absent && { absent: absent.filter(isOpenable) }),
    notes: notes.map((note) => (isOpenable(note) ? note : { ...note, location: undefined })),
  };
}

/** What the real library would print or throw. Throws `InvalidRequest` where the request itself is at fault. */
export function preview(
  project: Project,
  request: PreviewRequest,
  plugins: readonly SerializerPlugin[],
): PreviewResult {
  const previewer = new Previewer(project, request, plugins);
  try {
    const answer = request.direction === 'deserialize' ? deserialize(previewer) : serialize(previewer);
    return withOpenablePlaces({ ...answer, notes: previewer.notes });
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    previewer.env.notes.notEvaluated('The sample', error);
    return { output: PLACEHOLDER, notes: previewer.notes };
  }
}
