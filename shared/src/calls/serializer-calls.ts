import { derivedByKey } from '../incremental/derived';
import { scopeAt } from '../php/names';
import type { NameScope } from '../php/summary';
import { mayMention } from '../project/files/mentions';
import type { Project } from '../project/project';
import type { Direction } from '../setup/settings';
import { isTestCode } from '../setup/test-code';
import { type MappedString, mappedString } from '../text/mapped-string';
import type { Location } from '../text/span';
import { placeOf } from './code/operators';
import type { ReadCall } from './frame';
import { isStagedByTest, leadsToKeptContext } from './method-texts';
import { survey } from './survey';
import { isNullValue, singlesOf, textIn } from './values/value';

/** A type expression that code passes to JMS's serializer, directly or through the project's own methods. */
export interface TypeArgument {
  readonly path: string;
  readonly string: MappedString;
  readonly direction: Direction;
  readonly scope: NameScope | undefined;
  /** Whether the call passes a context. */
  readonly hasContext: boolean;
  /** Whether that context may have groups, a version or a strategy, which leave properties out. */
  readonly mayExclude: boolean;
  /** Set when the call is given a constant one. */
  readonly format: string | undefined;
}

/** A call that gets a context object which an earlier call has had; in a loop, that is the same call. */
export interface ContextReuse {
  readonly direction: Direction;
  readonly call: Location;
  readonly earlier: Location;
  readonly mayRunOnce: boolean;
}

const READS = /->\s*(?:deserialize|fromArray)\s*\(/;
/** Only a call with a context or a type is of interest. */
const WRITES = /->\s*(?:serialize\s*\((?:[^;,]*,[^;,]*,|[^;]*\b(?:type|context):)|toArray\s*\([^;,)]*,)/;
const READS_MORE_THAN_A_CLASS = /->(?!deserialize\(\$\w+, [\w\\]+::class,)\s*(?:deserialize|fromArray)\s*\(/;
const NAMES_JMS = /JMS\\Serializer\\(?:\{|Serializ|Deserializ|ArrayTransformer)|jms_serializer/;

const mayCall = mayMention('serialize(', 'serialize (', 'fromArray', 'toArray');

const calls = survey({
  words: ['deserialize', 'fromArray'],
  hasCall(project, path, code) {
    if (!mayCall(project, path)) return false;
    // A test that passes a plain `User::class` hides nothing from PHP's own tools.
    return (
      (isTestCode(project, path) ? READS_MORE_THAN_A_CLASS : READS).test(code) ||
      (WRITES.test(code) && NAMES_JMS.test(project.files.text(path) ?? '')) ||
      leadsToKeptContext(project, path, code)
    );
  },
  openCall: /->\s*(?:deserialize|fromArray)\s*\([^;]*?,\s*(?:[^;,]*\$|static::|sprintf|get_c)/,
  // Of its making, only a default context matters here.
  followsSerializer: (project) => project.filesMentioning('ContextFactory').length > 0,
  isFruitful: (reading) =>
    reading.calls.some(({ type }) => singlesOf(type).some(({ kind }) => kind === 'text')),
});

function typeArguments(project: Project, call: ReadCall): TypeArgument[] {
  const { direction, hasContext } = call;
  const mayExclude = call.contexts.some(
    ({ groups, version, hasStrategy }) => hasStrategy || !isNullValue(groups) || !isNullValue(version),
  );
  return singlesOf(call.type).flatMap((type) => {
    if (type.kind !== 'text') return [];
    const place = placeOf(type);
    const string = type.via ? mappedString(type.string.text, place, 'computed') : type.string;
    const file = project.files.php(place.path);
    const scope = file && scopeAt(file, place.start);
    return [
      { path: place.path, string, direction, scope, hasContext, mayExclude, format: textIn(call.format) },
    ];
  });
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => readonly unknown[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(keyOf(item)), item])).values()];
}

interface Calls {
  readonly types: readonly TypeArgument[];
  readonly reuses: readonly ContextReuse[];
}

/** One object for all such files, so that their checks stay cached when the project's wrappers change. */
const NO_CALLS: Calls = { types: [], reuses: [] };

const callsIn = derivedByKey((project: Project, path): Calls => {
  const read = calls.readingsIn(project, path).flatMap((reading) => reading.calls);
  if (read.length === 0) return NO_CALLS;
  const reuses = read.flatMap(({ direction, location, contextUsedAt, mayRunOnce = false }): ContextReuse[] =>
    contextUsedAt && location.path === path
      ? [{ direction, call: location, earlier: contextUsedAt, mayRunOnce }]
      : [],
  );
  return {
    types: distinct(
      read.flatMap((call) => typeArguments(project, call)),
      ({ string, direction, format, mayExclude }) => [
        string.text,
        string.segments,
        direction,
        format,
        mayExclude,
      ],
    ),
    reuses: distinct(reuses, ({ call }) => [call]),
  };
});

/** The types that a file gives to `deserialize()`, `fromArray()`, `serialize()` and `toArray()`. */
export function typeArgumentsIn(project: Project, path: string): readonly TypeArgument[] {
  return callsIn(project, path).types.filter(
    (type) => type.path === path && !isStagedByTest(project, path, type.string),
  );
}

export function contextReusesIn(project: Project, path: string): readonly ContextReuse[] {
  return callsIn(project, path).reuses;
}

/** The types that the application's code deserializes. `caller` is the file whose code leads to the call. */
export function deserializedTypes(project: Project): (TypeArgument & { readonly caller: string })[] {
  return calls
    .files(project)
    .flatMap((caller) =>
      callsIn(project, caller).types.flatMap((type) =>
        type.direction === 'deserialize' ? [{ ...type, caller }] : [],
      ),
    );
}
