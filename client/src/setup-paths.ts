/** A file or folder that the setup report may name. Whether it exists is for the caller to see. */
export interface NamedPath {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly root: string;
  readonly path: string;
  /** From 1. */
  readonly lineInFile?: number;
}

/** An origin in brackets, a metadata directory behind its arrow, or any word with a slash or a file's ending. */
const PATH =
  /(?<=\[)([^[\]]+):(\d+)(?=\]$)|(?<=-> )(.+?)(?= \(| {2}\[|$)|(?<![^\s("])([\w./@-]*(?:\/[\w./@-]*\w|\.(?:php|ya?ml|xml|json|lock)\b))/g;

export function pathsIn(report: string): NamedPath[] {
  let root = '';
  return report.split('\n').flatMap((text, line) => {
    const project = /^Project (.+)$/.exec(text)?.[1];
    root = project ?? root;
    if (project) return [];
    return [...text.matchAll(PATH)].map((match): NamedPath => {
      const [whole, origin, lineInFile] = match;
      const place = { line, start: match.index, end: match.index + whole.length, root };
      return origin ? { ...place, path: origin, lineInFile: Number(lineInFile) } : { ...place, path: whole };
    });
  });
}
