import { fitsInt } from '../../../text/integers';
import { matchFrom } from '../../../text/match';
import { fromBinary, toBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { PhpArray, type PhpValue } from '../../value';
import { define, type FunctionEntry } from '../define';
import { checkNesting } from '../entries';
import * as p from '../parameters';

const HEAD =
  /N;|b:(?<flag>[01]);|i:(?<integer>-?\d{1,19});|d:(?<float>-?\d+(?:\.\d+)?(?:E[+-]\d+)?);|s:(?<length>\d+):"|a:(?<size>\d+):\{/y;

function unsupported(): NotEvaluated {
  return new NotEvaluated('unserialize() is supported for well-formed scalars and arrays');
}

class SerializedText {
  position = 0;

  constructor(private readonly bytes: string) {}

  value(depth = 0): PhpValue {
    checkNesting(depth);
    const head = matchFrom(HEAD, this.bytes, this.position);
    if (!head) throw unsupported();
    this.position += head[0].length;
    const { flag, integer, float, length, size } = head.groups ?? {};
    if (flag) return flag === '1';
    if (float) return Number(float);
    if (length) return this.text(Number(length));
    if (size) return this.array(Number(size), depth);
    if (!integer) return null;
    if (!fitsInt(BigInt(integer))) throw unsupported();
    return BigInt(integer);
  }

  private text(length: number): string {
    const content = this.bytes.slice(this.position, (this.position += length));
    this.skip('";');
    return fromBinary(content);
  }

  private array(size: number, depth: number): PhpArray {
    const array = new PhpArray();
    for (let index = 0; index < size; index++) {
      const key = this.value(depth + 1);
      if (typeof key !== 'string' && typeof key !== 'bigint') throw unsupported();
      array.set(key, this.value(depth + 1));
    }
    this.skip('}');
    return array;
  }

  private skip(expected: string): void {
    if (!this.bytes.startsWith(expected, this.position)) throw unsupported();
    this.position += expected.length;
  }
}

export const unserializeFunction: FunctionEntry = define(
  'unserialize',
  { data: p.string, options: p.omittable(p.array) },
  ({ data }, call) => {
    const bytes = toBinary(data);
    call.host.spend(bytes.length);
    // A text that starts with no type, as a generated sample's does, fails at once.
    if (/^[a-zA-Z]?:|^[N}]/.test(bytes)) return new SerializedText(bytes).value();
    if (bytes !== '') call.warn(`Error at offset 0 of ${bytes.length} bytes`);
    return false;
  },
);
