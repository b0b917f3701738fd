/** A type as JMS holds it once parsed. */
export interface JmsType {
  readonly name: string;
  readonly params: readonly TypeParameter[];
}

/** `bigint` is an int and `number` a float. The map is a union discriminator's value-to-class map. */
export type TypeParameter = JmsType | string | bigint | number | null | TypeParameter[] | Map<string, string>;

export function isJmsType(parameter: TypeParameter | undefined): parameter is JmsType {
  return typeof parameter === 'object' && parameter !== null && 'name' in parameter;
}

export function namedType(name: string, ...params: TypeParameter[]): JmsType {
  return { name, params };
}

/** What the real parser does with a string: a type, or the exception that it or its caller throws. */
export type TypeReading =
  | { readonly type: JmsType; readonly error?: undefined }
  | { readonly type?: undefined; readonly error: { readonly exception: string; readonly message: string } };
