/** What calls on JMS's visitor, navigator, context and events give and do. */
import type { Location } from '../../text/span';
import { type JmsType, namedType } from '../../type-expression/jms-type';
import { withItem } from './arrays';
import { ADDED_KEYS, escape, NEW_TYPE, type Reading, type Variables } from './reading';
import {
  ANYTHING,
  EMPTY_ARRAY,
  isNull,
  ofType,
  soleOption,
  textIn,
  type Tool,
  tool,
  type Value,
} from './values';

interface ToolCall {
  readonly reading: Reading;
  readonly variables: Variables;
  readonly args: readonly Value[];
  readonly location: Location;
}

type Method = (call: ToolCall) => Value;

/** Null for no type, and undefined for one that cannot be read. */
function typeIn({ type }: Reading, value: Value | undefined): JmsType | null | undefined {
  const option = soleOption(value);
  if (!value || (option && isNull(option))) return null;
  if (option?.kind === 'tool') return option.tool === 'type' ? type : undefined;
  if (option?.kind !== 'entries') return undefined;
  const name = textIn(option.entries.get('name')?.value);
  const params = soleOption(option.entries.get('params')?.value ?? EMPTY_ARRAY);
  const hasNone = params?.kind === 'entries' && params.entries.size === 0;
  return name !== undefined && hasNone ? namedType(name) : undefined;
}

function visited(value: Value, type: JmsType | undefined): Value {
  return [{ kind: 'visited', value, type }];
}

const accept: Method = ({ reading, args: [value = ANYTHING, given] }) => {
  const type = typeIn(reading, given);
  return type === undefined ? escape(reading, [tool('navigator')]) : visited(value, type ?? undefined);
};

const visitArray: Method = ({ reading, args: [value = ANYTHING, given] }) => {
  const option = soleOption(given);
  // Only the parameters count here, so the type needs no name.
  const type = option?.kind === 'entries' && !option.entries.has('params') ? null : typeIn(reading, given);
  if (type === undefined) return visited(ofType('iterable'), undefined);
  const isArray = value.every(({ kind }) => kind === 'entries' || kind === 'items');
  return visited(isArray ? value : ofType('iterable'), namedType('array', ...(type?.params ?? [])));
};

function addKey({ reading, variables, location }: ToolCall, key: string | undefined, value: Value): Value {
  if (key === undefined) return escape(reading, [tool('visitor')]);
  const keys = variables.get(ADDED_KEYS) ?? EMPTY_ARRAY;
  variables.set(ADDED_KEYS, withItem(keys, [{ kind: 'text', text: key }], value, location));
  return ofType('null');
}

const setData: Method = (call) => addKey(call, textIn(call.args[0]), call.args[1] ?? ANYTHING);

const visitProperty: Method = (call) => {
  const [metadata, value = ANYTHING] = call.args;
  const option = soleOption(metadata);
  return addKey(call, option?.kind === 'key' ? option.key : undefined, visited(value, undefined));
};

const setType: Method = ({ variables, args: [name = ANYTHING, params] }) => {
  variables.set(NEW_TYPE, params && params !== EMPTY_ARRAY ? ANYTHING : name);
  return ofType('null');
};

const stopPropagation: Method = ({ reading }) => {
  reading.mayStop = true;
  return ofType('null');
};

const COMMON: Record<string, Method> = {
  getvisitor: () => tool('visitor'),
  getnavigator: () => tool('navigator'),
  getcontext: () => tool('context'),
};

const METHODS: Record<Tool, ReadonlyMap<string, Method>> = {
  visitor: methods({
    visitstring: () => visited(ofType('string'), undefined),
    visitsimplestring: () => visited(ofType('string'), undefined),
    visitinteger: () => visited(ofType('int'), undefined),
    visitdouble: () => visited(ofType('float'), undefined),
    visitboolean: () => visited(ofType('bool'), undefined),
    visitnull: () => ofType('null'),
    visitarray: visitArray,
    visitproperty: visitProperty,
    setdata: setData,
    adddata: setData,
    hasdata: () => ofType('bool'),
  }),
  navigator: methods({ accept }),
  context: methods({ accept }),
  event: methods({
    getobject: ({ reading }) => reading.subject,
    gettype: () => ANYTHING,
    getdata: () => ANYTHING,
    settype: setType,
    stoppropagation: stopPropagation,
  }),
  type: new Map(),
};

function methods(own: Record<string, Method>): ReadonlyMap<string, Method> {
  return new Map(Object.entries({ ...COMMON, ...own }));
}

export function toolResult(name: Tool, methodName: string, call: ToolCall): Value {
  const method = METHODS[name].get(methodName.toLowerCase());
  if (method) return method(call);
  // The context's other methods only answer questions.
  return name === 'context' ? ANYTHING : escape(call.reading, [tool(name), ...call.args]);
}
