import type { PropertyMetadata } from '../../metadata/model';
import { isScalarOrNull, toBool } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { collectionKind } from '../../shape/holdings';
import type { Location } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { PLACEHOLDER } from '../notes';
import type { OutputKey } from '../preview-types';
import { placeOf } from '../properties';
import type { ScalarKind, Serialization, Writer, Written } from '../run';
import { skippedAsEmpty } from './absences';
import { itemType } from './items';
import { dumpedScalar } from './yaml-scalar';

const INDENT = '    ';

interface Line {
  readonly level: number;
  /** A key with its colon, a dash, or a lone scalar. */
  readonly head: string;
  readonly origin?: Location;
  tail: string;
}

/** YAML as JMS 1.x writes it: line by line, a scalar joining whichever line came last. */
export class YamlWriter implements Writer {
  private readonly lines: Line[] = [];
  private level = 0;
  /** Grows with everything that is written, to tell whether a visit wrote anything. */
  private writes = 0;

  constructor(private readonly run: Serialization) {}

  null(): PhpValue {
    return this.scalarText('null');
  }

  /** JMS 1.x casts nothing but booleans. */
  scalar(kind: ScalarKind, data: PhpValue): PhpValue {
    if (kind === 'bool') return this.scalarText(String(toBool(data)));
    if (kind !== 'string') return this.scalarText(this.run.env.interpreter.stringify(data));
    if (isScalarOrNull(data)) return this.scalarText(dumpedScalar(data));
    throw new NotEvaluated('YAML for an array or an object that is typed as a string is not supported');
  }

  plainText(text: string): PhpValue {
    return this.scalar('string', text);
  }

  array(items: PhpArray, type: JmsType): PhpValue {
    const kind = collectionKind(type);
    const isList = kind === 'list' || (kind === 'array' && items.isList());
    const before = this.writes;
    for (const [key, item] of items) {
      if (item === null && !this.run.options.serializeNull) continue;
      this.startLine(isList ? '-' : `${dumpedScalar(key)}:`);
      this.level++;
      this.appendResult(this.run.tryVisit(item, itemType(type), key));
      this.level--;
    }
    if (kind === 'map' && this.writes === before) this.appendResult('{}');
    else if (items.size === 0) this.appendResult('[]');
    return null;
  }

  beginObject(): void {
    // An object has no syntax of its own: its properties are its lines.
  }

  property(property: PropertyMetadata, value: PhpValue): void {
    if (value === null && !this.run.options.serializeNull) return;
    if (property.skipWhenEmpty && value instanceof PhpArray && value.size === 0) {
      return this.run.leaveOut(skippedAsEmpty(property));
    }
    if (property.inline) return this.appendResult(this.run.tryVisit(value, property.type));
    this.startLine(`${dumpedScalar(property.serializedName)}:`, placeOf(property));
    const before = this.writes;
    this.level++;
    this.appendResult(this.run.tryVisit(value, property.type));
    this.level--;
    if (this.writes === before) {
      this.lines.pop();
      this.writes--;
    }
  }

  markUnknown(): void {
    this.startLine(`'...': '${PLACEHOLDER}'`);
  }

  endObject(): PhpValue {
    return null;
  }

  savepoint(): () => void {
    const { level } = this;
    return () => void (this.level = level);
  }

  finish(): Written {
    const keys: OutputKey[] = [];
    let output = '';
    for (const { level, head, tail, origin } of this.lines) {
      const start = output.length + level * INDENT.length;
      if (origin) keys.push({ span: { start, end: start + head.length - 1 }, location: origin });
      output += `${INDENT.repeat(level)}${head}${tail}\n`;
    }
    return { output, keys };
  }

  private startLine(head: string, origin?: Location): void {
    this.lines.push({ level: this.level, head, origin, tail: '' });
    this.writes++;
  }

  /** A scalar at the root has no line to join. */
  private scalarText(text: string): string {
    if (this.lines.length === 0) this.startLine(text);
    return text;
  }

  private appendResult(result: PhpValue | undefined): void {
    if (result === null || result === undefined) return;
    if (this.lines.length === 0) this.lines.push({ level: 0, head: '', tail: '' });
    const line = this.lines.at(-1);
    const text = this.run.env.interpreter
      .stringify(result)
      .replace(/\n(?!\n|$)/g, `\n${INDENT.repeat(this.level)}`);
    if (line) line.tail = `${line.tail.trimEnd()} ${text}`;
    this.writes++;
  }
}
