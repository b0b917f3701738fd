import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Computed, Input, untracked } from '../../src/incremental/cells';

function counted(compute: () => unknown) {
  const cell = Object.assign(new Computed(() => (cell.runs++, compute()), undefined, undefined), { runs: 0 });
  return cell;
}

describe('a computed cell', () => {
  it('runs again only when a source has another value', () => {
    const [number, other] = [new Input(1), new Input(1)];
    const parity = counted(() => number.value % 2);
    const label = counted(() => `${parity.value}${untracked(() => other.value)}`);
    assert.equal(label.value, '11');
    other.value = 2;
    number.value = 3;
    assert.deepEqual([label.value, parity.runs, label.runs], ['11', 2, 1]);
    number.value = 4;
    assert.equal(label.value, '02');
  });

  it('leaves a branch alone that it no longer takes', () => {
    const list = new Input(['a']);
    const first = counted(() => list.value[0].toUpperCase());
    const guarded = counted(() => (list.value.length > 0 ? first.value : 'none'));
    assert.equal(guarded.value, 'A');
    list.value = [];
    assert.deepEqual([guarded.value, first.runs], ['none', 1]);
  });

  it('keeps an error until a source changes, also for a reader that catches it', () => {
    const text = new Input('{');
    const parsed = counted(() => JSON.parse(text.value));
    const reader = counted(() => {
      try {
        return parsed.value;
      } catch {
        return 'failed';
      }
    });
    assert.throws(() => parsed.value, SyntaxError);
    assert.deepEqual([reader.value, parsed.runs], ['failed', 1]);
    text.value = '1';
    assert.equal(reader.value, 1);
  });

  it('refuses a cycle, and recovers from it', () => {
    const loops = new Input(true);
    const a = counted(() => (loops.value ? b.value : 1));
    const b = counted(() => a.value);
    assert.throws(() => a.value, /depends on itself/);
    loops.value = false;
    assert.deepEqual([b.value, a.value], [1, 1]);
  });

  it('equals plain computing after any writes and reads', () => {
    const index = fc.nat(20);
    const formulas = fc.array(fc.tuple(index, index, index), { minLength: 1, maxLength: 12 });
    const steps = fc.array(fc.tuple(fc.nat(2), fc.nat(3), index), { maxLength: 30 });
    const holds = (formulas, steps) => {
      const inputs = [0, 1, 2].map((value) => new Input(value));
      const cached = inputs.map((input) => () => input.value);
      const plain = [...cached];
      for (const [test, yes, no] of formulas) {
        const over = (nodes) => () => {
          const read = (at) => nodes[at % nodes.length]();
          return read(test) % 2 ? (read(yes) + 1) % 4 : read(no);
        };
        const cell = counted(over([...cached]));
        cached.push(() => cell.value);
        plain.push(over([...plain]));
      }
      for (const [input, value, read] of steps) {
        inputs[input].value = value;
        assert.equal(cached[read % cached.length](), plain[read % plain.length]());
      }
    };
    fc.assert(fc.property(formulas, steps, holds), { seed: 7, numRuns: 300 });
  });
});
