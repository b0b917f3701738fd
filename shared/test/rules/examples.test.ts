import assert from 'node:assert/strict';
import { allRules } from '../../src/integrations/rules';
import { filesOf } from './case';
import { check, isAlarm } from './check';
import * as integrations from './examples/integrations';
import * as mappings from './examples/mappings';
import * as setup from './examples/setup';
import { usualStage } from './examples/stage';
import * as wiring from './examples/wiring';

const stages = { ...mappings.stages, ...setup.stages, ...wiring.stages, ...integrations.stages };
const summary = ({ code, message }) => `${code}: ${message}`;

describe("the manual's examples", () => {
  for (const { code, example } of allRules) {
    it(`${code}: the wrong one is reported, and the right one is clean`, async () => {
      const stage = stages[code] ?? usualStage(example);
      const diagnose = async (text) =>
        (await check(filesOf(stage(text)))).filter((each) => isAlarm(each) || each.code === code);
      const wrong = await diagnose(example.wrong);
      assert.deepEqual(
        [...new Set(wrong.map((each) => each.code))],
        [code],
        `Does it need a stage in examples/?\n${wrong.map(summary).join('\n')}`,
      );
      assert.deepEqual((await diagnose(example.right)).map(summary), []);
    });
  }

  it('have a stage only for rules that exist', () => {
    const codes = allRules.map(({ code }) => code);
    assert.deepEqual(
      Object.keys(stages).filter((code) => !codes.includes(code)),
      [],
    );
  });
});
