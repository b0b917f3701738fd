import assert from 'node:assert/strict';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';
import ts from 'typescript';
import { type Project, schema, type SchemaRequest } from '../../src/index';

// Strict, so that a keyword which is misspelled or has no effect fails.
const ajv = new Ajv({
  strict: true,
  allowUnionTypes: true,
  allowMatchingProperties: true,
  code: { optimize: false },
});
addFormats(ajv);

/** Gives why a document is refused, or undefined. */
export function validatorOf(text: string): (document: unknown) => string | undefined {
  const parsed = JSON.parse(text);
  const validate = ajv.compile(parsed);
  ajv.removeSchema(parsed);
  return (document) => (validate(document) ? undefined : ajv.errorsText(validate.errors));
}

export function schemaText(project: Project, request: SchemaRequest): string {
  const { output, error } = schema(project, request);
  assert.ok(output !== undefined, error?.message);
  return output;
}

/** The compiler's messages about modules, by their names. */
export function compilerMessages(modules: Record<string, string>): string[] {
  const options = { strict: true, noEmit: true, lib: ['lib.es5.d.ts'], types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    name in modules ? ts.createSourceFile(name, modules[name], version) : getSourceFile(name, version);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(Object.keys(modules), options, host))
    .map(({ file, start, messageText }) => {
      const line =
        file && start !== undefined
          ? file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
          : '';
      return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}\n${line}`;
    });
}
