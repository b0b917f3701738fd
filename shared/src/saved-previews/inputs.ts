import { directionOf, type PreviewOptions } from './options';

/** A text that a preview reads. Each has a file of its own, so that it stays exactly as it was written. */
export interface Input {
  readonly field: 'sample' | 'payload' | 'target';
  /** How its file's name ends. */
  readonly suffix: string;
}

export type InputTexts = Partial<Record<Input['field'], string>>;

const sample: Input = { field: 'sample', suffix: 'sample.jsonc' };
const jsonPayload: Input = { field: 'payload', suffix: 'payload.json' };
const xmlPayload: Input = { field: 'payload', suffix: 'payload.xml' };
export const targetInput: Input = { field: 'target', suffix: 'target.jsonc' };

export const allInputs: readonly Input[] = [sample, jsonPayload, xmlPayload, targetInput];

/** The sample that is serialized, or the payload that is deserialized. */
export function mainInput(options: PreviewOptions): Input {
  if (directionOf(options) === 'serialize') return sample;
  return options.format === 'xml' || options.format === 'hal-xml' ? xmlPayload : jsonPayload;
}

export function inputsOf(options: PreviewOptions): readonly Input[] {
  const main = mainInput(options);
  return main === sample ? [main] : [main, targetInput];
}
