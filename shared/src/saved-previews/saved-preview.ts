import { InvalidRequest } from '../samples/invalid-request';
import { allInputs, type Input, inputsOf, type InputTexts } from './inputs';
import type { PreviewOptions } from './options';
import { readOptionsFile, writeOptionsFile } from './options-file';

/** Like every path here, from the project's root. */
export const savedPreviewsFolder = '.jms-lens/previews';
export const optionsSuffix = '.preview.json';

export function optionsPath(name: string): string {
  return `${savedPreviewsFolder}/${name}${optionsSuffix}`;
}

export function inputPath(name: string, input: Input): string {
  return `${savedPreviewsFolder}/${name}.${input.suffix}`;
}

/** Why a preview cannot have this name, which becomes part of file names on every platform. */
export function nameFault(name: string): string | undefined {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,99}$/u.test(name)
    ? undefined
    : 'A name has up to 100 letters, digits, "_", "-" and ".", and does not start with "-" or ".".';
}

/** The text of each file of a saved preview; undefined for a file that must not be left from an earlier save. */
export function savedPreviewFiles(
  name: string,
  options: PreviewOptions,
  texts: InputTexts,
): ReadonlyMap<string, string | undefined> {
  assertName(name);
  const used = inputsOf(options);
  const files = new Map<string, string | undefined>([[optionsPath(name), writeOptionsFile(options)]]);
  for (const input of allInputs) {
    files.set(inputPath(name, input), used.includes(input) ? texts[input.field] : undefined);
  }
  return files;
}

/** The request that was saved under a name. Throws `InvalidRequest` when it is missing or malformed. */
export function loadSavedPreview(
  name: string,
  read: (path: string) => string | undefined,
): PreviewOptions & InputTexts {
  assertName(name);
  const path = optionsPath(name);
  const text = read(path);
  if (text === undefined) throw new InvalidRequest(`No preview is saved as "${name}": ${path} is missing.`);
  const request: PreviewOptions & InputTexts = readOptionsFile(path, text);
  for (const input of inputsOf(request)) {
    const content = read(inputPath(name, input));
    if (content !== undefined) request[input.field] = content;
    else if (input.field === 'payload') throw new InvalidRequest(`${inputPath(name, input)} is missing.`);
  }
  return request;
}

function assertName(name: string): void {
  const fault = nameFault(name);
  if (fault) throw new InvalidRequest(`"${name}" cannot name a saved preview. ${fault}`);
}
