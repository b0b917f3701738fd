import type { Project } from '../project/project';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import type { ExpressionFunction } from '../runtime/expression-language/evaluate';
import type { NativeClass } from '../runtime/native';
import type { SampleHelp } from '../samples/generate-sample';
import type { ExtraExpressions } from '../samples/generator/code-usage';
import type { JmsType } from '../type-expression/jms-type';
import type { Note, PreviewFormat, PreviewRequest } from './preview-types';
import type { Listener, TypeHandler } from './run';

/** What an integration adds to one session. */
export interface Contribution {
  /** They win over JMS's own handlers, and lose to the project's. */
  readonly handlers?: readonly TypeHandler[];
  /** They are called after the project's. */
  readonly listeners?: readonly Listener[];
  readonly nativeClasses?: readonly NativeClass[];
  readonly expressionFunctions?: ReadonlyMap<string, ExpressionFunction>;
  /** Namespaces whose registered handlers and listeners are not run, because the above stand in for them. */
  readonly replaces?: readonly string[];
  /** Given with every result of the session. */
  readonly notes?: readonly Note[];
  /** Variants of XML that requests may ask for. */
  readonly formats?: readonly PreviewFormat[];
  /** Text in the sample notation, for a type that the sample generator does not know. */
  readonly sampleFor?: (type: JmsType) => string | undefined;
  /** So that a generated sample has what they read. */
  readonly expressionsOf?: ExtraExpressions;
  readonly adjustSample?: SampleHelp['adjust'];
}

export interface PluginContext {
  readonly project: Project;
  readonly request: PreviewRequest;
  readonly interpreter: Interpreter;
}

/** Called once for each session, so a contribution may keep state. Undefined where it does not apply. */
export type SerializerPlugin = (context: PluginContext) => Contribution | undefined;
