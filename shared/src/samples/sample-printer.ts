import { memoized } from '../incremental/memoized';
import { exportFloat } from '../runtime/floats';
import { needsNoEscape } from '../runtime/json/encode';
import type { PhpValue } from '../runtime/value';
import { sampleText } from './sample-text';

// JSON has no raw control characters, so these stand for line breaks whose depth is not known yet.
const [LINE, DEEPER, BACK] = ['\x01', '\x02', '\x03'];
const LINE_BREAK = /[^ -\uffff]/g;
const INDENT = '    ';

/** The text of a sample, put together from the inside out. */
export class SamplePrinter {
  private readonly label = memoized((name) => this.scalar(name) + (this.pretty ? ': ' : ':'));
  readonly classMember = memoized((name) => this.member('@class', this.scalar(name)));

  constructor(private readonly pretty: boolean) {}

  scalar(value: PhpValue): string {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'number' && Number.isFinite(value)) return exportFloat(value).toLowerCase();
    return typeof value === 'string' && needsNoEscape(value) ? `"${value}"` : sampleText(value, false);
  }

  member(name: string, value: string): string {
    return this.label(name) + value;
  }

  brackets(items: string[]): string {
    return this.enclosed('[', items, ']');
  }

  braces(members: string[]): string {
    return this.enclosed('{', members, '}');
  }

  finish(text: string): string {
    if (!this.pretty) return text;
    let depth = 0;
    return text.replace(LINE_BREAK, (mark) => {
      if (mark !== LINE) depth += mark === DEEPER ? 1 : -1;
      return `\n${INDENT.repeat(depth)}`;
    });
  }

  /** It changes `parts`: brackets around the joined text would have all of it copied once more. */
  private enclosed(opener: string, parts: string[], closer: string): string {
    if (parts.length === 0) return opener + closer;
    parts[0] = (this.pretty ? opener + DEEPER : opener) + parts[0];
    parts[parts.length - 1] += this.pretty ? BACK + closer : closer;
    return parts.join(this.pretty ? `,${LINE}` : ',');
  }
}
