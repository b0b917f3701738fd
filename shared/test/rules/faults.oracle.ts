import assert from 'node:assert/strict';
import { oracleHasClass, skipAloud } from '../serializer/installed';
import { runBatchesOnPhp } from '../support/oracle';
import { type Fault, filesOf, requestsOf, titleOf } from './case';
import { type Topic, topics } from './cases';
import { encodings } from './cases/encodings';
import { severityOf } from './check';

const failures = (results) => results.flatMap(({ error, invalid }) => error?.message ?? invalid ?? []);

function batchOf(project, side) {
  const requests = requestsOf(project).map(({ payload, ...request }) => ({
    ...request,
    ...(payload && { payload: payload.replace(/‹(.*)→(.*)›/, side === 'wrong' ? '$1' : '$2') }),
  }));
  return { project: filesOf(project, side), requests, setup: { output: { uidHandler: true } } };
}

/** An error is where the real library throws. Anything milder is where it goes on, and gets something wrong. */
function compareWithPhp(cases: Fault[]) {
  let results;
  before(
    () =>
      (results = runBatchesOnPhp(
        cases.flatMap((fault) => [batchOf(fault, 'wrong'), batchOf(fault, 'right')]),
      )),
  );
  cases.forEach((fault, index) =>
    it(titleOf(fault), () => {
      const [wrong, right] = results.slice(2 * index);
      assert.deepEqual(failures(right), []);
      if (severityOf(fault) === 'error')
        return assert.ok(
          wrong.some(({ error }) => error),
          JSON.stringify(wrong),
        );
      assert.deepEqual(failures(wrong), []);
      const [before, after] = [wrong, right].map((answers) => answers.map(({ output }) => output));
      return fault.ignored ? assert.deepEqual(before, after) : assert.notDeepEqual(before, after);
    }),
  );
}

function runWithoutFailure(projects) {
  let results;
  before(() => (results = runBatchesOnPhp(projects.map((project) => batchOf(project, 'wrong')))));
  projects.forEach((project, index) =>
    it(titleOf(project), () => assert.deepEqual(failures(results[index]), [])),
  );
}

function describeTopics(some: Topic[]) {
  const clean = some.flatMap((topic) => topic.clean ?? []);
  describe('faults', () => compareWithPhp(some.flatMap((topic) => topic.faults ?? [])));
  describe('clean mappings', () => runWithoutFailure(clean));
}

describe('the rules on the real library', () => describeTopics(topics.filter(({ library }) => !library)));

for (const topic of topics.filter(({ library }) => library)) {
  const { name, className } = topic.library;
  describe(`the rules on the real ${name}`, () => {
    if (oracleHasClass(className)) return describeTopics([topic]);
    it(`needs ${name}`, function () {
      skipAloud(this, `the rules for ${name}, because JMS_LENS_EXTRA_AUTOLOAD does not load it.`);
    });
  });
}

describe('encodings on the real library', () => {
  let results;
  before(
    () =>
      (results = runBatchesOnPhp(
        encodings.map(({ files }) => ({ project: files, requests: requestsOf({}) })),
      )),
  );
  encodings.forEach(({ title, rejected }, index) =>
    it(title, () =>
      assert.equal(failures(results[index]).length > 0, rejected, JSON.stringify(results[index])),
    ),
  );
});
