import type { Range } from 'vscode-languageserver';
import type { NoteMessage } from '../protocol';
import {
  movedDown,
  type Failure,
  type Fold,
  type InputFault,
  type Page,
  type PageLanguage,
  type Target,
  type Tone,
} from './page';
import { NOTE_SECTIONS, noteBullets, sizeOf, summaryOf, type Bullet, type Section } from './sections';
import { shortName } from './short-name';
import { oneLine, wrap, type Word } from './words';

/** Fits half of a laptop's screen, since an extension cannot turn on word wrap for one editor. */
const COMMENT_WIDTH = 42;
const BULLET = '- ';
/** A longer section is folded to this many rows. */
const MOST_ROWS = 12;

const COMMENT_MARKS: Record<PageLanguage, readonly [open: string, close: string]> = {
  jsonc: ['// ', ''],
  xml: ['<!-- ', ' -->'],
  yaml: ['# ', ''],
  typescript: ['// ', ''],
  'jms-lens-http': ['# ', ''],
  'jms-lens-json': ['// ', ''],
};

function countThatFits(bullets: readonly Bullet[]): number {
  let rows = 0;
  const firstHidden = bullets.findIndex(({ className, words }, index) => {
    rows +=
      wrap(words, COMMENT_WIDTH - BULLET.length).length +
      (className === bullets[index - 1]?.className ? 0 : 1);
    return rows > MOST_ROWS;
  });
  return firstHidden < 0 ? bullets.length : firstHidden;
}

/** Builds a page from top to bottom, and records where its links and marks end up. */
export class PageWriter {
  private lines: string[] = [];
  private parts: Pick<Page, 'output' | 'failure' | 'unknowns' | 'keys' | 'notes'> = { keys: [], notes: [] };
  private readonly links: Target[] = [];
  private readonly marks: { range: Range; tone: Tone }[] = [];
  private readonly folds: Fold[] = [];
  private readonly faults: InputFault[] = [];

  /** The heading's lines are never wrapped, because a row of controls stands above each, and one below. */
  constructor(
    private readonly language: PageLanguage,
    heading: readonly string[],
    private readonly unfolded?: ReadonlySet<string>,
  ) {
    for (const line of heading) this.row([{ text: oneLine(line) }]);
  }

  output(text: string, keys: readonly Target[] = []): void {
    const from = this.lines.length;
    this.lines = this.lines.concat(text.replace(/\n$/, '').split(/\r\n|\r|\n/));
    this.parts = {
      ...this.parts,
      output: { from, to: this.lines.length },
      keys: keys.map((key) => movedDown(key, from)),
    };
  }

  fail(failure: Failure): void {
    this.parts = { ...this.parts, failure };
    for (const words of failure.paragraphs) this.comment(words, failure.tone);
  }

  section({ heading, tone, bullets }: Section): void {
    if (bullets.length === 0) return;
    this.lines.push('');
    const fitting = countThatFits(bullets);
    const isFolded = this.unfolded !== undefined && fitting < bullets.length && !this.unfolded.has(heading);
    if (this.unfolded && fitting < bullets.length)
      this.folds.push({ line: this.lines.length, heading, size: sizeOf(bullets), isFolded });
    this.row([{ text: `${heading}:` }], tone);
    for (const [index, { className, words }] of (isFolded ? bullets.slice(0, fitting) : bullets).entries()) {
      if (className && className !== bullets[index - 1]?.className)
        this.row([{ text: shortName(className) }], tone);
      this.comment(words, tone, BULLET);
    }
    if (isFolded) this.comment(summaryOf(bullets.slice(fitting)), tone);
  }

  notes(notes: readonly NoteMessage[]): void {
    this.parts = { ...this.parts, notes };
    for (const { kind, heading, tone } of NOTE_SECTIONS) {
      const entries = notes.filter((note) => note.kind === kind);
      if (kind === 'not-evaluated' && entries.length > 0)
        this.parts = { ...this.parts, unknowns: { line: this.lines.length + 1, count: entries.length } };
      this.section({ heading, tone, bullets: noteBullets(entries) });
      for (const { payloadRange: range, message, payloadFix: fix } of entries)
        if (range) this.fault({ input: 'payload', range, tone: tone ?? 'info', message, fix });
    }
  }

  fault(fault: InputFault): void {
    this.faults.push(fault);
  }

  finish(): Page {
    const { language, links, marks, folds, faults } = this;
    return { ...this.parts, text: `${this.lines.join('\n')}\n`, language, links, marks, folds, faults };
  }

  private comment(words: readonly Word[], tone?: Tone, bullet = ''): void {
    for (const [index, row] of wrap(words, COMMENT_WIDTH - bullet.length).entries())
      this.row(row, tone, index === 0 ? bullet : ' '.repeat(bullet.length));
  }

  private row(words: readonly Word[], tone?: Tone, indentation = ''): void {
    const [open, close] = COMMENT_MARKS[this.language];
    const line = this.lines.length;
    const rangeOf = (start: number, length: number): Range => ({
      start: { line, character: open.length + start },
      end: { line, character: open.length + start + length },
    });
    let content = indentation;
    for (const { text, after = '', location, absent } of words) {
      if (location) this.links.push({ range: rangeOf(content.length, text.length), location, absent });
      content += `${text}${after} `;
    }
    content = content.trimEnd();
    if (tone) this.marks.push({ range: rangeOf(0, content.length), tone });
    this.lines.push(
      open + (this.language === 'xml' ? content.replace(/-(?=-)/g, '\u2010') : content) + close,
    );
  }
}
