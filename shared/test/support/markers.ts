import assert from 'node:assert/strict';

/** Takes the markers out of a text: `$0` is the cursor, and `«…»` marks a range. */
export function unmark(marked) {
  const ranges = [];
  const opened = [];
  let cursor;
  let removed = 0;
  const text = marked.replace(/\$0|«|»/g, (marker, index) => {
    const offset = index - removed;
    removed += marker.length;
    if (marker === '$0') cursor = offset;
    else if (marker === '«') ranges.push((opened[opened.length] = { start: offset, end: offset }));
    else opened.pop().end = offset;
    return '';
  });
  return { text, cursor, ranges };
}

/** Does the same for a project's files. `path` is the file with the cursor, and each range names its file. */
export function unmarkFiles(markedFiles, root = '/project') {
  const result = { files: {}, ranges: [], path: undefined, offset: undefined };
  for (const [name, marked] of Object.entries(markedFiles)) {
    const { text, cursor, ranges } = unmark(marked);
    const path = `${root}/${name}`;
    result.files[name] = text;
    result.ranges.push(...ranges.map((range) => ({ path, ...range })));
    if (cursor === undefined) continue;
    assert.equal(result.path, undefined, 'Only one file may have a cursor.');
    Object.assign(result, { path, offset: cursor });
  }
  return result;
}

/** The reverse: puts `«…»` around spans that do not overlap. */
export function mark(text, spans) {
  return spans
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end }) =>
        `${result.slice(0, start)}«${result.slice(start, end)}»${result.slice(end)}`,
      text,
    );
}
