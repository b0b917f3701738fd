// What the text of a file's methods tells, without parsing their bodies.
import { derivedByKey } from '../incremental/derived';
import { mayMention } from '../project/files/mentions';
import type { Project } from '../project/project';
import { isTestCode } from '../setup/test-code';
import { NONE } from '../text/lists';
import type { MappedString } from '../text/mapped-string';
import { type Span, touches } from '../text/span';

const EXPECTS_OR_MOCKS = /expect(?:ed)?Exception|shouldThrow|shouldReceive|->(?:expects|will\w*)\(/;
const PASSES_KEPT_CONTEXT =
  /->\s*(?:(?:de)?serialize|(?:to|from)Array)\s*\([^;]*,\s*\$this->\w*context\w*\s*[,)]/i;

export const mayHaveContext = mayMention('context');

const methodsWithKeptContext = derivedByKey((project: Project, path): readonly string[] =>
  PASSES_KEPT_CONTEXT.test(project.files.text(path) ?? '')
    ? methodsIn(project, path).flatMap(({ name, text }) => (PASSES_KEPT_CONTEXT.test(text) ? [name] : []))
    : NONE,
);

/** Whether code calls a method of its class that uses a context from a property, and so may use that twice. */
export function leadsToKeptContext(project: Project, path: string, code: string): boolean {
  if (!mayHaveContext(project, path)) return false;
  return methodsWithKeptContext(project, path).some((name) => code.includes(`$this->${name}(`));
}

function methodsIn(project: Project, path: string): (Span & { name: string; text: string })[] {
  const file = project.files.php(path);
  return (file?.classes ?? []).flatMap(({ methods }) =>
    methods.map(({ name, start, end }) => ({ name, start, end, text: file?.text.slice(start, end) ?? '' })),
  );
}

/** A test may pass a wrong type to see it fail, or any text to a mock. */
export function isStagedByTest(project: Project, path: string, string: MappedString): boolean {
  const at = string.segments[0]?.start ?? 0;
  return (
    isTestCode(project, path) &&
    methodsIn(project, path).some((method) => touches(method, at) && EXPECTS_OR_MOCKS.test(method.text))
  );
}
