import type { Project } from '../project/project';
import { decodedPosition } from '../text/mapped-string';
import type { Span } from '../text/span';
import { parseTypeExpression } from '../type-expression/parser';
import { builtInType } from '../types/catalogue';
import { placeAt } from './places/place-at';
import { typeSupport, type Plugins, type TypeHelp } from './plugin';
import { siteAt } from './sites/sites';
import { parameterCursorAt } from './sites/type-cursor';

export interface Signature {
  readonly label: string;
  readonly help: string;
  /** Their spans refer to the label. */
  readonly parameters: readonly (Span & { readonly help: string })[];
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

function signatureOf(name: string, help: string, parameters: TypeHelp['signatures'][number]): Signature {
  let label = `${name}<`;
  const spans = parameters.map((parameter, position) => {
    if (position > 0) label += ', ';
    const start = label.length;
    label += parameter.name;
    return { start, end: label.length, help: parameter.help };
  });
  return { label: `${label}>`, help, parameters: spans };
}

export function signatureHelp(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): SignatureHelp | undefined {
  const site =
    siteAt(project, path, offset, plugins)?.site ?? placeAt(project, path, offset, plugins).draft?.site;
  const position = site?.role === 'type' ? decodedPosition(site.string, offset) : undefined;
  if (!site || !position) return undefined;
  const { text } = site.string;
  const cursor = parameterCursorAt(text, parseTypeExpression(text).root, position.index);
  if (!cursor) return undefined;
  const { name, brackets } = cursor.type;
  const type = typeSupport(project, cursor.type, plugins) ?? builtInType(name);
  if (!type?.signatures.length) return undefined;
  const fitting = type.signatures.findIndex(
    (parameters) => parameters.length > (brackets?.commas.length ?? 0),
  );
  return {
    signatures: type.signatures.map((parameters) => signatureOf(name, type.help, parameters)),
    activeSignature: fitting < 0 ? type.signatures.length - 1 : fitting,
    activeParameter: cursor.position,
  };
}
