import type { NativeClass } from '../../runtime/native';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { VIOLATION, violationHandlers } from '../../serializer/handlers/violations';
import type { SerializerPlugin } from '../../serializer/plugin';
import { propertyPath, type PathStep, type Violation } from '../validator/validate';
import type { Answer, ExchangeRequest } from './exchange-types';
import { jsonBody, jsonObject, problem } from './problem';

export const VIOLATION_LIST = `${VIOLATION}List`;

const violationClass: NativeClass = {
  name: VIOLATION,
  methods: new Map([
    ['getpropertypath', (self) => self.properties.get('propertyPath') ?? null],
    ['getmessage', (self) => self.properties.get('message') ?? null],
  ]),
};

/** Lets the serializer write a violation list with JMS's own handler, bundle or not. */
export const violationsPlugin: SerializerPlugin = () => ({
  handlers: violationHandlers,
  nativeClasses: [violationClass],
});

export function violationObjects(violations: readonly Violation[]): PhpArray {
  return PhpArray.list(
    violations.map(({ path, message }) => {
      const object = new PhpObject(VIOLATION);
      object.properties.set('propertyPath', propertyPath(path)).set('message', message);
      return object;
    }),
  );
}

function groupedBy(
  violations: readonly Violation[],
  keyOf: (violation: Violation) => string,
): [string, Violation[]][] {
  const groups = new Map<string, Violation[]>();
  for (const violation of violations) {
    const group = groups.get(keyOf(violation)) ?? [];
    groups.set(keyOf(violation), group);
    group.push(violation);
  }
  return [...groups];
}

function messagesOf(violations: readonly Violation[]): PhpArray {
  return PhpArray.list(violations.map(({ message }) => message));
}

export function violationProblem(request: ExchangeRequest, violations: readonly Violation[]): Answer {
  const byPath = groupedBy(violations, ({ path }) => propertyPath(path));
  return problem(request, 'invalid', {
    errors: jsonObject(byPath.map(([path, group]) => [path, messagesOf(group)])),
  });
}

function fieldName(step: PathStep | undefined): string {
  if (!step) return '';
  return 'key' in step ? step.key : step.property;
}

/** The form at `depth` steps into the violations' paths. Only fields with errors are its children. */
function formOf(violations: readonly Violation[], depth: number): PhpObject {
  const own = violations.filter(({ path }) => path.length === depth);
  const below = violations.filter(({ path }) => path.length > depth);
  const children = groupedBy(below, ({ path }) => fieldName(path[depth]));
  const codes = own.flatMap(({ errorCodes }) => errorCodes);
  const fields: [string, PhpValue][] = [];
  if (own.length > 0) fields.push(['errors', messagesOf(own)]);
  if (codes.length > 0) fields.push(['error_codes', PhpArray.list(codes)]);
  if (children.length > 0)
    fields.push(['children', jsonObject(children.map(([name, group]) => [name, formOf(group, depth + 1)]))]);
  return jsonObject(fields);
}

export function formErrors(request: ExchangeRequest, violations: readonly Violation[]): Answer {
  const body = jsonBody(request, { code: 400n, message: 'Validation Failed', errors: formOf(violations, 0) });
  return { status: 400, headers: { 'Content-Type': 'application/json' }, body };
}
