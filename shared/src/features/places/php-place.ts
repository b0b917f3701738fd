import type { AnnotationSignature, PhpTarget } from '../../metadata/catalogue/option';
import { resolveClassName, scopeAt } from '../../php/names';
import { decodeStringContent } from '../../php/string-literal';
import type { PhpFile } from '../../php/summary';
import type { Project } from '../../project/project';
import { escapeFor } from '../../text/escape';
import { mappedString, type MappedString } from '../../text/mapped-string';
import type { Span } from '../../text/span';
import type { Owner } from '../sites/site';
import type { AnnotationLibrary, Argument, PhpSpelling } from './annotation-library';
import { phpCursorAt, type OpenCall, type PhpCursor } from './php-calls';
import { NAME_CHARACTER, wordAround, type Draft, type KnownAnnotation, type Place } from './place';

/** The declaration that an attribute or docblock at `offset` stands on. There is none inside a method's body. */
function declarationAfter(file: PhpFile, offset: number): (Owner & { target: PhpTarget }) | undefined {
  const owner = file.classes.find((each) => offset <= each.end);
  if (!owner || offset <= owner.nameSpan.start) return { target: 'class', className: owner?.name };
  if (owner.methods.some(({ body }) => body && body.start < offset && offset < body.end)) return undefined;
  const [next] = [...owner.properties, ...owner.methods]
    .filter((member) => member.nameSpan.start >= offset)
    .sort((a, b) => a.nameSpan.start - b.nameSpan.start);
  return {
    target: next && 'parameters' in next ? 'method' : 'property',
    className: owner.name,
    member: next?.name,
  };
}

function parameterName({ argument, position }: OpenCall, signature: AnnotationSignature): string | undefined {
  // The constructors start with `$values`, which stands for the first parameter.
  const isFirst = argument === undefined ? position === 0 : argument === 'value' || argument === 'values';
  return isFirst ? signature.parameters[0]?.name : (argument ?? signature.parameters[position - 1]?.name);
}

/** The string from its opening quote to the end of `span`, whatever follows. */
function openString(text: string, { start, end }: Span, spelling: PhpSpelling): MappedString {
  const content = text.slice(start + 1, end);
  if (spelling === 'annotation') return mappedString(content, { start: start + 1, end }, 'docblock');
  return decodeStringContent(content, start + 1, text.charAt(start) === "'" ? 'php-single' : 'php-double');
}

function phpLiteral(value: string, spelling: PhpSpelling, isList: boolean): string {
  if (spelling === 'annotation') {
    const literal = `"${escapeFor(value, 'docblock')}"`;
    return isList ? `{${literal}}` : literal;
  }
  const literal = `'${escapeFor(value, 'php-single')}'`;
  return isList ? `[${literal}]` : literal;
}

function draftAt(
  file: PhpFile,
  word: Span,
  cursor: PhpCursor,
  { meaning, shape }: Argument,
  owner: Owner,
): Draft | undefined {
  const { spelling, quoteAt, previous } = cursor;
  const depth = cursor.calls.at(-1)?.depth ?? 0;
  const isMapValue = depth > 0 && ['=>', '=', ':'].includes(previous);
  if (!meaning || !/^(?:[(,:[{=]|=>)$/.test(previous) || (shape === 'classMap' && !isMapValue))
    return undefined;
  const site = { ...meaning, ...owner, path: file.path };
  if (quoteAt !== undefined) {
    const string = openString(file.text, { start: quoteAt, end: word.end }, spelling);
    return { site: { ...site, string } };
  }
  if (/^\s*['"[{]/.test(file.text.slice(word.end, word.end + 80))) return undefined;
  const needsList = depth === 0 && (shape === 'groups' || shape === 'properties');
  const string = mappedString(file.text.slice(word.start, word.end), word, 'php-nowdoc');
  return { site: { ...site, string }, spell: (value) => phpLiteral(value, spelling, needsList) };
}

function startsAnnotation(text: string, word: Span, { spelling, calls, previous }: PhpCursor): boolean {
  if (spelling === 'annotation') return /^[\s*{(,=]@$/.test(text.slice(word.start - 2, word.start));
  return calls.length === 0 ? previous === '#[' || previous === ',' : previous === 'new';
}

export function phpPlaceAt(
  project: Project,
  path: string,
  offset: number,
  libraries: readonly AnnotationLibrary[],
): Place {
  const file = project.files.php(path);
  if (!file) return {};
  const word = wordAround(file.text, offset, NAME_CHARACTER);
  const cursor = phpCursorAt(file.text, word.start);
  const scope = scopeAt(file, offset);
  const declaration = cursor && declarationAfter(file, offset);
  if (!cursor || !scope || !declaration) return {};
  const { spelling, calls, previous, quoteAt } = cursor;
  const call = calls.at(-1);
  const annotationOf = (written: string): KnownAnnotation | undefined =>
    libraries.flatMap((library) => {
      const signature = library.signatureOf(resolveClassName(written, scope));
      return signature ? [{ library, signature }] : [];
    })[0];
  const known = call && annotationOf(call.name);
  const parameter = known && parameterName(call, known.signature);

  if (quoteAt === undefined && startsAnnotation(file.text, word, cursor)) {
    if (call && !known) return {};
    const slot = { spelling, target: declaration.target, inside: known && { ...known, parameter } };
    const named = annotationOf(file.text.slice(word.start, word.end));
    return {
      name: {
        kind: 'annotation',
        word,
        file,
        scope,
        ...slot,
        named,
        libraries: known ? [known.library] : libraries,
      },
    };
  }
  if (!known) return {};

  const following = file.text.slice(word.end, word.end + 80);
  if (quoteAt === undefined && following.startsWith('::')) return {};
  const isNew = !/^\s*[=:]/.test(following);
  const startsArgument = quoteAt === undefined && call.depth === 0 && (previous === '(' || previous === ',');
  const { library, signature } = known;
  const argument = parameter === undefined ? undefined : library.argument(signature, parameter);
  const isBareValueRead =
    spelling === 'annotation' || signature.takesBareValue || argument?.shape === 'groups';
  const unnamed =
    call.position > call.given.length ? signature.parameters.slice(0, 1).map(({ name }) => name) : [];
  const takesValue = !startsArgument || (isNew && call.position === 0 && isBareValueRead);
  return {
    name: startsArgument
      ? { kind: 'argument', word, spelling, ...known, siblings: [...call.given, ...unnamed], isNew }
      : undefined,
    draft: argument && takesValue ? draftAt(file, word, cursor, argument, declaration) : undefined,
  };
}
