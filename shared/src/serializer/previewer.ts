import type { Project } from '../project/project';
import { NotEvaluated, PhpThrow } from '../runtime/errors';
import { Interpreter } from '../runtime/evaluator/interpreter';
import { PhpObject, type PhpValue } from '../runtime/value';
import { generateSample, type SampleHelp } from '../samples/generate-sample';
import { InvalidRequest } from '../samples/invalid-request';
import { readSample } from '../samples/read-sample';
import type { Span } from '../text/span';
import type { JmsType } from '../type-expression/jms-type';
import { readType } from '../type-expression/read-type';
import { settingNotes, unrunCodeNotes, versionNotes } from './setup-notes';
import { createEnvironment } from './environment';
import { jmsError } from './exceptions';
import { checkLength } from './limits';
import { PLACEHOLDER } from './notes';
import type { Contribution, SerializerPlugin } from './plugin';
import type { AbsentProperty, Note, PreviewError, PreviewRequest } from './preview-types';
import { optionPlace, placeOf } from './properties';
import { DeserializationWalk } from './read/deserialization';
import { contextOptions, validRequest } from './request';
import type { Environment, Format, Run, Written } from './run';
import { searchSample } from './sampling/search';
import { generatedSampleNotes, type Verdict } from './sampling/trial';
import { SerializationWalk } from './write/serialization';

/** A result, or the exception that the real library throws. */
export type Outcome<Result> = (Result & { readonly error?: undefined }) | { readonly error: PreviewError };

const FORMATS = { json: 'json', xml: 'xml', 'hal-xml': 'xml', yaml: 'yml' } as const;

function parseType(text: string): JmsType {
  const { type, error } = readType(text);
  if (error) throw new PhpThrow(error.exception, error.message);
  return type;
}

function unsupported(format: Format, direction: string): PhpThrow {
  return jmsError('UnsupportedFormatException', `The format "${format}" is not supported for ${direction}.`);
}

function failure(error: unknown, run: Run | undefined, payloadSpan?: Span): { error: PreviewError } {
  if (!(error instanceof PhpThrow)) throw error;
  const property = run?.trail.property;
  const location = error.location ?? (property && placeOf(property) && optionPlace(property, 'type'));
  return { error: { exception: error.className, message: error.message, location, payloadSpan } };
}

/**
 * A project's serializer, set up for one request's format and context. Its values live in one interpreter,
 * so what `deserialize` gives can be inspected and then serialized. Throws only `InvalidRequest`.
 */
export class Previewer {
  readonly env: Environment;
  readonly request: PreviewRequest;
  private readonly format: Format;
  private readonly contributions: readonly Contribution[];

  constructor(
    project: Project,
    given: PreviewRequest,
    private readonly plugins: readonly SerializerPlugin[],
  ) {
    const request = (this.request = validRequest(given));
    const context = { project, request, interpreter: new Interpreter(project.classes) };
    this.contributions = plugins.flatMap((plugin) => plugin(context) ?? []);
    const { format = 'json' } = request;
    if (format === 'hal-xml' && !this.contributions.some(({ formats }) => formats?.includes(format))) {
      throw new InvalidRequest('The format "hal-xml" needs Hateoas, which this project does not require.');
    }
    this.format = FORMATS[format];
    this.env = createEnvironment(context, this.contributions);
    this.addNotes([
      ...settingNotes(project),
      ...versionNotes(project, this.format),
      ...this.contributions.flatMap(({ notes = [] }) => notes),
    ]);
  }

  get notes(): Note[] {
    const { notes, interpreter } = this.env;
    return [
      ...notes.all,
      ...interpreter.warnings.map((warning): Note => ({ kind: 'php-warning', ...warning })),
    ];
  }

  /** The sample that a preview uses when it is given none. */
  generateSample(typeText: string): string {
    const { env, contributions, request, plugins } = this;
    const { type, error } = readType(typeText);
    if (error) throw new InvalidRequest(`"${typeText}" is not a type: ${error.message}`);
    const help: SampleHelp = {
      custom: (inner) =>
        contributions.map(({ sampleFor }) => sampleFor?.(inner)).find((text) => text !== undefined),
      expressions: (info) => contributions.flatMap(({ expressionsOf }) => expressionsOf?.(info) ?? []),
      adjust: (info, fields) => contributions.forEach(({ adjustSample }) => adjustSample?.(info, fields)),
    };
    return searchSample(
      env.project,
      (choices) => generateSample(env.project, type, help, choices),
      (sample) => new Previewer(env.project, request, plugins).judge(sample, typeText),
    );
  }

  /** A malformed type is left for `serialize` to report. */
  readSample(text: string, type: string | undefined): PhpValue {
    const { project, interpreter, trial, notes } = this.env;
    const parsed = type === undefined ? undefined : readType(type).type;
    return readSample(project, interpreter, text, parsed, (object, { name, summary }) => {
      if (summary.abstract) notes.addAbstract(object, name);
      if (trial.isOn) trial.watchObject(object);
    });
  }

  /** The value of the request's sample, or of a generated one. Undefined without a sample or a well-formed type. */
  requestedValue(): PhpValue | undefined {
    const { sample, type } = this.request;
    if (sample !== undefined) return this.readSample(sample, type);
    if (type === undefined || readType(type).error) return undefined;
    this.env.trial.isOn = true;
    return this.readSample(this.generateSample(type), type);
  }

  serialize(
    value: PhpValue,
    type?: string,
    defaults = this.env.settings.serializationContext,
  ): Outcome<Written & { readonly absent: readonly AbsentProperty[] }> {
    this.addNotes(unrunCodeNotes(this.env.project, 'serialize'));
    let walk: SerializationWalk | undefined;
    try {
      const options = contextOptions(this.request, defaults);
      if (this.format !== 'yml' && !this.env.settings.serializationFormats.includes(this.format))
        throw unsupported(this.format, 'serialization');
      walk = new SerializationWalk(this.env, this.format, options);
      const written = walk.finish(walk.visit(value, type === undefined ? undefined : parseType(type)));
      checkLength('output', written.output.length);
      return { ...written, absent: walk.absences.all };
    } catch (error) {
      if (error instanceof NotEvaluated) {
        this.env.notes.notEvaluated('The output', error);
        return { output: PLACEHOLDER, keys: [], absent: [] };
      }
      const outcome = failure(error, walk);
      if (this.env.trial.isOn) this.addNotes(generatedSampleNotes(outcome.error));
      return outcome;
    }
  }

  deserialize(payload: string, type: string): Outcome<{ readonly value: PhpValue }> {
    const { env, format, request } = this;
    const construction = { runConstructor: request.runConstructor === true, target: this.readTarget(type) };
    this.addNotes(unrunCodeNotes(env.project, 'deserialize'));
    let walk: DeserializationWalk | undefined;
    try {
      const options = contextOptions(request, env.settings.deserializationContext);
      if (format === 'yml' || !env.settings.deserializationFormats.includes(format))
        throw unsupported(format, 'deserialization');
      walk = new DeserializationWalk(env, format, options, construction);
      const value = walk.visit(walk.reader.open(payload), parseType(type));
      this.addNotes(walk.ignoredKeys.notes(walk.reader));
      return { value };
    } catch (error) {
      if (!(error instanceof NotEvaluated)) return failure(error, walk, walk?.reader.place());
      return { value: env.notes.unfilled('The value', error) };
    }
  }

  private judge(sample: string, type: string): Verdict {
    const { trial } = this.env;
    trial.isOn = true;
    try {
      const { error } = this.serialize(this.readSample(sample, type), type);
      return trial.verdict(error);
    } catch (error) {
      if (!(error instanceof InvalidRequest || error instanceof NotEvaluated)) throw error;
      return { excused: [], fatal: { message: error.message, reads: [], progress: -1 } };
    }
  }

  private addNotes(notes: Iterable<Note>): void {
    for (const note of notes) this.env.notes.add(note);
  }

  private readTarget(type: string): PhpObject | undefined {
    if (this.request.target === undefined) return undefined;
    const target = this.readSample(this.request.target, type);
    const className = readType(type).type?.name ?? type;
    if (target instanceof PhpObject && this.env.interpreter.isA(target.className, className) !== 'no')
      return target;
    throw new InvalidRequest(`The target must be an object of the class ${className}.`);
  }
}
