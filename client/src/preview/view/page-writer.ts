import { posix } from 'node:path';
import type { Location, Range } from 'vscode-languageclient';
import { URI } from 'vscode-uri';
import type { NoteMessage } from '../../../../server/src/protocol';
import type { InputFault, Page, PageLanguage, Target, Tone } from './page';

/** Fits half of a laptop's screen, since an extension cannot turn on word wrap for one editor. */
const commentWidth = 54;

const commentMarks: Record<PageLanguage, readonly [open: string, close: string]> = {
  jsonc: ['// ', ''],
  xml: ['<!-- ', ' -->'],
  yaml: ['# ', ''],
  'jms-lens-http': ['# ', ''],
};

const noteSections: readonly { kind: NoteMessage['kind']; heading: string; tone?: Tone }[] = [
  { kind: 'not-evaluated', heading: 'Not evaluated', tone: 'warning' },
  { kind: 'php-warning', heading: 'PHP warnings', tone: 'warning' },
  { kind: 'ignored-key', heading: 'Ignored in the payload' },
  { kind: 'info', heading: 'Notes' },
];

interface Entry {
  readonly message: string;
  readonly location?: Location;
}

/** Builds a page from top to bottom, and records where its links and marks end up. */
export class PageWriter {
  private lines: string[] = [];
  private hasOutput = false;
  private keys: Target[] = [];
  private unknowns: Page['unknowns'];
  private readonly links: Target[] = [];
  private readonly marks: { range: Range; tone: Tone }[] = [];
  private readonly faults: InputFault[] = [];

  /** The heading's lines are never wrapped, because a row of controls stands above each, and one below. */
  constructor(
    private readonly language: PageLanguage,
    heading: readonly string[],
  ) {
    for (const line of heading) this.commentLine(line.replace(/\s+/g, ' '));
  }

  output(text: string, keys: readonly Target[] = []): void {
    const firstLine = this.lines.length;
    this.hasOutput = true;
    this.lines = this.lines.concat(text.replace(/\n$/, '').split(/\r\n|\r|\n/));
    this.keys = keys.map(({ range: { start, end }, location }) => ({
      range: {
        start: { ...start, line: start.line + firstLine },
        end: { ...end, line: end.line + firstLine },
      },
      location,
    }));
  }

  comment({ message, location }: Entry, tone?: Tone, bullet = ''): void {
    const place =
      location && `${posix.basename(URI.parse(location.uri).path)}:${location.range.start.line + 1}`;
    const rows = wrap(message, commentWidth - bullet.length, place?.replace(/\s/g, ' '));
    for (const [index, row] of rows.entries()) {
      const range = this.commentLine((index === 0 ? bullet : ' '.repeat(bullet.length)) + row);
      if (tone) this.marks.push({ range, tone });
      if (location && place && index === rows.length - 1) {
        const start = { ...range.end, character: range.end.character - place.length };
        this.links.push({ range: { start, end: range.end }, location });
      }
    }
  }

  section(heading: string, entries: readonly Entry[], tone?: Tone): void {
    if (entries.length === 0) return;
    this.lines.push('');
    this.comment({ message: `${heading}:` }, tone);
    for (const entry of entries) this.comment(entry, tone, '- ');
  }

  notes(notes: readonly NoteMessage[]): void {
    for (const { kind, heading, tone } of noteSections) {
      const entries = notes.filter((note) => note.kind === kind);
      if (kind === 'not-evaluated' && entries.length > 0) {
        this.unknowns = { line: this.lines.length + 1, count: entries.length };
      }
      this.section(heading, entries, tone);
      for (const { payloadRange, message } of entries)
        this.payloadFault(payloadRange, tone ?? 'info', message);
    }
  }

  payloadFault(range: Range | undefined, tone: Tone, message: string): void {
    if (range) this.faults.push({ input: 'payload', range, tone, message });
  }

  finish(): Page {
    const { language, hasOutput, keys, links, marks, unknowns, faults } = this;
    return { text: `${this.lines.join('\n')}\n`, language, hasOutput, keys, links, marks, unknowns, faults };
  }

  private commentLine(text: string): Range {
    const [open, close] = commentMarks[this.language];
    const content = this.language === 'xml' ? text.replace(/-(?=-)/g, '\u2010') : text;
    const line = this.lines.push(open + content + close) - 1;
    return {
      start: { line, character: open.length },
      end: { line, character: open.length + content.length },
    };
  }
}

function wrap(text: string, width: number, lastWord: string | undefined): string[] {
  const rows: string[] = [];
  let row = '';
  for (const word of [...text.trim().split(/\s+/), ...(lastWord ? [lastWord] : [])]) {
    if (row && row.length + 1 + word.length > width) {
      rows.push(row);
      row = word;
    } else {
      row = row ? `${row} ${word}` : word;
    }
  }
  return [...rows, row];
}
