/**
 * Expands a compact table into PHP declarations. A row is `<names> = <kind> [extends …] [implements …] [{ … }]`,
 * and declares each name alike. A row that ends in a backslash starts a namespace.
 */
export function expandOutline(outline: string): string {
  const rows = outline.trim().split(/\n(?=\S)/);
  const declarations = rows.map((row) => {
    if (row.trimEnd().endsWith('\\')) return `namespace ${row.trimEnd().slice(0, -1)};`;
    const [, names = '', kind = '', rest = ''] =
      /^([^=]+) = ((?:\w+ )??(?:class|interface|enum))\b(.*)$/s.exec(row) ?? [];
    const body = rest.includes('{') ? '' : '{}';
    return names
      .split(/\s+/)
      .map((name) => `${kind} ${name} ${rest} ${body}`)
      .join('\n');
  });
  return `<?php ${declarations.join('\n')}`;
}
