import type { Project } from '../project/project';

/** Why real PHP would reject a class's file or a mapping file as it is saved, though it can be read here. */
export function encodingFault({ files }: Project, path: string): string | undefined {
  const encoding = files.encoding(path);
  if (!encoding) return undefined;
  const { charset, bom, mismatch } = encoding;
  const advice = 'Save it as UTF-8 without a byte order mark.';
  if (path.endsWith('.xml')) {
    // libxml knows more encodings than Node does.
    return mismatch === 'invalid-bytes'
      ? 'The file is not in the encoding that it declares, by default UTF-8, so JMS throws. Make the two agree.'
      : undefined;
  }
  if (!path.endsWith('.php')) {
    if (charset !== 'utf-8' || mismatch)
      return `Symfony's YAML parser throws on a file that is not UTF-8. ${advice}`;
    return bom
      ? `Symfony's YAML parser takes the byte order mark for a part of the first line, so JMS throws. ${advice}`
      : undefined;
  }
  if (charset.startsWith('utf-16')) return `PHP does not run a file in UTF-16. ${advice}`;
  const mustComeFirst =
    bom &&
    /^[ \t\ufeff]*(?:<\?php\s+)?(?:namespace\s|declare\s*\(\s*strict_types)/m.test(files.text(path) ?? '');
  return mustComeFirst
    ? `A byte order mark before "namespace" or "declare" is a fatal error in PHP. ${advice}`
    : undefined;
}
