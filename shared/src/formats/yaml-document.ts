import { Composer, Lexer, Parser, YAMLParseError, type CST, type Document } from 'yaml';

/** The composer recurses, and V8 can abort the process when a regular expression meets a full stack. */
const maxOpenNodes = 256;
/** Each becomes an error, and only the first is ever shown. */
const maxStrayTokens = 1_000;

/** A token costs the parser some hundred bytes. An ordinary file of the largest size has fewer. */
const maxTokens = 600_000;

export function hasTooManyTokens(text: string): boolean {
  if (text.length < maxTokens / 2) return false;
  const tokens = new Lexer().lex(text);
  for (let count = 0; count <= maxTokens; count++) if (tokens.next().done) return false;
  return true;
}

/** Ends early where the text is beyond help. */
function* tokensOf(text: string, errors: YAMLParseError[]): Generator<CST.Token> {
  const parser = new Parser();
  let strays = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') strays++;
      yield token;
    }
    if (parser.stack.length > maxOpenNodes) {
      const { offset } = parser;
      errors.push(
        new YAMLParseError([offset - 1, offset], 'RESOURCE_EXHAUSTION', 'The values are nested too deeply'),
      );
      break;
    }
    if (strays > maxStrayTokens) break;
  }
  yield* parser.end();
}

function compose(text: string): Document.Parsed {
  const errors: YAMLParseError[] = [];
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document, second] = composer.compose(tokensOf(text, errors), true, text.length);
  if (!document) throw new Error('The YAML composer gave no document.');
  if (second) {
    const [start, end] = second.range;
    errors.push(new YAMLParseError([start, end], 'MULTIPLE_DOCS', 'A file may hold only one document'));
  }
  document.errors = errors.concat(document.errors);
  return document;
}

/** The `yaml` package's `parseDocument`, in bounded time and memory on broken text. */
export function parseBounded(text: string): Document.Parsed {
  // The package makes an `Error` of each fault, and their stack traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return compose(text);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
