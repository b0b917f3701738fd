import { DEEPEST_ELEMENT } from './payload';

interface LibxmlError {
  readonly message: string;
  readonly offset: number;
}

/** A message that names a line costs a pass over the text, so it is put off until it is known to be the last. */
interface Fault {
  readonly message: string | (() => string);
  readonly offset: number;
}

const NAME = String.raw`[\p{L}_:][\p{L}\p{N}_:.-]*`;
const sticky = (source: string): RegExp => new RegExp(source, 'suy');

const SPACE = sticky(String.raw`[ \t\r\n]*`);
const XML_DECLARATION = sticky(String.raw`\uFEFF?<\?xml\s.*?\?>`);
/** libxml stops before a keyword that is not complete. */
const CUT_DECLARATION = sticky(String.raw`<\?[^>]*\s(?=(?!version$|encoding$)[a-z]+$)|<\?[^>]*$`);
const COMMENT_OR_INSTRUCTION = sticky(String.raw`<!--.*?-->|<\?.*?\?>`);
const CHARACTER_DATA = sticky(
  String.raw`[^<&]+|<!\[CDATA\[.*?(?:\]\]>|$)|&(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);`,
);
const REFERENCE = sticky(`&(${NAME})?(;)?`);
const START_TAG = sticky(`<(${NAME})?`);
const ATTRIBUTE = sticky(String.raw`\s+(${NAME})\s*=\s*(?:"[^<"]*"|'[^<']*')`);
const TAG_END = sticky(String.raw`\s*(/)?>`);
const END_TAG = sticky(String.raw`</(${NAME})?\s*(>)?`);

export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: Array.from(lines.at(-1) ?? '').length + 1 };
}

/** libxml reads on after an error, and JMS reports the last one. This follows it through the common faults. */
class Recovery {
  private offset = 0;
  private readonly open: { name: string; start: number }[] = [];
  private last: Fault | undefined;

  constructor(private readonly text: string) {}

  lastFault(): Fault | undefined {
    this.take(XML_DECLARATION);
    this.take(CUT_DECLARATION);
    this.skipMiscellany();
    if (this.text[this.offset] !== '<') return this.report("Start tag expected, '<' not found");
    if (!this.startTag()) return undefined;
    while (this.open.length > 0 && this.offset < this.text.length) {
      if (this.open.length > DEEPEST_ELEMENT) return undefined;
      if (!this.content()) return undefined;
    }
    const unclosed = this.open.at(-1);
    if (unclosed) return this.report(`Premature end of data in tag ${this.describe(unclosed)}`);
    this.skipMiscellany();
    return this.offset < this.text.length
      ? this.report('Extra content at the end of the document')
      : this.last;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private report(message: Fault['message'], offset = this.offset): Fault {
    return (this.last = { message, offset });
  }

  private describe({ name, start }: { name: string; start: number }): string {
    return `${name.replace(/^[^:]+:/, '')} line ${lineAndColumn(this.text, start).line}`;
  }

  private skipMiscellany(): void {
    for (this.take(SPACE); ; this.take(SPACE)) {
      const start = this.offset;
      const skipped = this.take(COMMENT_OR_INSTRUCTION);
      if (!skipped) return;
      if (/^<\?xml\s/.test(skipped[0])) {
        this.report('XML declaration allowed only at the start of the document', start + '<?xml'.length);
      }
    }
  }

  /** These return false for a fault whose sequel is not known. */
  private content(): boolean {
    if (this.take(CHARACTER_DATA) ?? this.take(COMMENT_OR_INSTRUCTION)) return true;
    const reference = this.take(REFERENCE);
    if (reference) {
      const [, name, semicolon] = reference;
      if (name === undefined) this.report('xmlParseEntityRef: no name', reference.index + 1);
      else this.report(semicolon ? `Entity '${name}' not defined` : "EntityRef: expecting ';'");
      return true;
    }
    return this.text.startsWith('</', this.offset) ? this.endTag() : this.startTag();
  }

  private startTag(): boolean {
    const start = this.offset;
    if (/^<[!?]/.test(this.text.slice(start, start + 2))) return false;
    const name = this.take(START_TAG)?.[1];
    if (name === undefined) {
      this.report('StartTag: invalid element name');
      return true;
    }
    this.attributes();
    const end = this.take(TAG_END);
    if (end) {
      if (!end[1]) this.open.push({ name, start });
      return true;
    }
    if (/[<>]/.test(this.text.slice(this.offset))) return false;
    this.offset = this.text.length;
    this.report(`Couldn't find end of Start Tag ${this.describe({ name, start })}`);
    return true;
  }

  /** A repeated namespace declaration is reported at once, any other attribute after the last one. */
  private attributes(): void {
    const names = new Set<string>();
    let repeated: string | undefined;
    for (let name; (name = this.take(ATTRIBUTE)?.[1]); names.add(name)) {
      if (!names.has(name)) continue;
      if (/^xmlns(:|$)/.test(name)) this.report(`Attribute ${name} redefined`);
      else repeated = name;
    }
    if (repeated !== undefined) this.report(`Attribute ${repeated} redefined`);
  }

  private endTag(): boolean {
    const [, name, closed] = this.take(END_TAG) ?? [];
    const opened = this.open.pop();
    if (!closed) this.report("expected '>'");
    if (opened && opened.name !== name) {
      this.report(
        () => `Opening and ending tag mismatch: ${this.describe(opened)} and ${name ?? 'unparsable'}`,
      );
    }
    return true;
  }
}

/** The error that libxml 2.9 ends on in a malformed document, where it is known. */
export function lastLibxmlError(text: string): LibxmlError | undefined {
  const fault = new Recovery(text).lastFault();
  return fault && { ...fault, message: typeof fault.message === 'string' ? fault.message : fault.message() };
}
