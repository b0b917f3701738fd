import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { schema } from '../../src/index';
import { fixtures } from '../serializer/support';
import { projectAt, projectOf } from '../support/project';
import { codeCases } from './code-cases';
import written from './code.recorded.json';
import { idiomCases } from './idiom-cases';
import { schemaText, validatorOf } from './support';

const APIARY = join(__dirname, '../../../test-fixtures/schemas/apiary');

function assertExact(text: string, accepted: readonly unknown[], rejected: readonly unknown[]): void {
  const refusal = validatorOf(text);
  for (const document of accepted) assert.equal(refusal(document), undefined, JSON.stringify(document));
  for (const document of rejected) assert.ok(refusal(document), `admits ${JSON.stringify(document)}`);
}

describe('a schema accepts what the real library wrote, and refuses it altered:', () => {
  let apiary;
  before(async () => ({ project: apiary } = await projectAt(APIARY)));

  for (const { name, request, accept, reject } of JSON.parse(
    readFileSync(join(APIARY, 'schemas.json'), 'utf8'),
  )) {
    it(name, () => {
      const [accepted, rejected] = [accept, reject.map(({ json }) => json)].map((list) =>
        list.map((json) => JSON.parse(json)),
      );
      assertExact(schemaText(apiary, request), accepted, rejected);
    });
  }

  for (const { name, files, request, rejects, note } of [...codeCases, ...idiomCases]) {
    it(name, async () => {
      const { project } = await projectOf(files);
      const { output, notes } = schema(project, { ...request, type: 'App\\Box' });
      assertExact(
        output,
        written[name].map((json) => JSON.parse(json)),
        rejects,
      );
      assert.match(notes.map(({ message }) => message).join('\n'), note ?? /^$/);
    });
  }
});

describe('a schema accepts the recorded previews of', () => {
  for (const { name, directory, cases } of fixtures.filter((each) =>
    /^(consistence|hateoas|handlers|idioms)/.test(each.name),
  )) {
    it(name, async () => {
      const { project } = await projectAt(directory);
      const outputs = cases.flatMap(({ request, expect: { output } }) => {
        const isJson = request.direction !== 'deserialize' && (request.format ?? 'json') === 'json';
        const type = isJson && output ? (request.type ?? JSON.parse(request.sample)['@class']) : undefined;
        return type ? { request: { ...request, type }, output } : [];
      });
      assert.ok(outputs.length > 0);
      for (const { request, output } of outputs)
        assertExact(schemaText(project, request), [JSON.parse(output)], []);
    });
  }
});
