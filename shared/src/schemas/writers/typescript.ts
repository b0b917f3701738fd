/** TypeScript declarations. They name no global type, which a definition might hide. */
import {
  ANY,
  anyOf,
  optionsOf,
  type Definitions,
  isAnything,
  type Member,
  type ObjectSchema,
  type Schema,
} from '../schema';

const INDENT = '  ';

function comment(text: string | undefined, indent: string): string {
  return text === undefined
    ? ''
    : `${indent}/** ${text.replaceAll('*/', '*\\/').replaceAll('{@', '{\\@')} */\n`;
}

function keyText(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

class TypeWriter {
  constructor(private readonly definitions: Definitions) {}

  declaration(name: string, schema: Schema, description?: string): string {
    const type = this.write(schema, '');
    return `${comment(description, '')}export ${schema.kind === 'object' ? `interface ${name} ${type}` : `type ${name} = ${type};`}\n`;
  }

  private write(schema: Schema, indent: string): string {
    return [...new Set(this.alternatives(schema, indent))].join(' | ');
  }

  private operand(schema: Schema, indent: string): string {
    const isCompound =
      new Set(this.alternatives(schema, indent)).size > 1 ||
      schema.kind === 'intersection' ||
      (schema.kind === 'reference' && schema.alsoRequired);
    return isCompound ? `(${this.write(schema, indent)})` : this.write(schema, indent);
  }

  private alternatives(schema: Schema, indent: string): string[] {
    switch (schema.kind) {
      case 'any':
        return ['unknown'];
      case 'null':
      case 'never':
        return [schema.kind];
      case 'scalar':
        return [schema.type === 'integer' ? 'number' : schema.type];
      case 'enum':
        return schema.values.map((value) => JSON.stringify(value));
      case 'list':
        return [schema.item.kind === 'never' ? '[]' : `${this.operand(schema.item, indent)}[]`];
      case 'object':
        return [this.object(schema, indent)];
      case 'reference': {
        const { name = 'never', schema: target } = this.definitions.get(schema.id) ?? {};
        const members = (target?.kind === 'object' ? target.members : [])
          .filter(({ key }) => schema.alsoRequired?.includes(key))
          .map(({ key, value }) => ({ key, value, isRequired: true }));
        return [members.length > 0 ? `${name} & ${this.object({ kind: 'object', members }, indent)}` : name];
      }
      case 'union':
        return isAnything(schema)
          ? ['unknown']
          : schema.options.flatMap((option) => this.alternatives(option, indent));
      case 'intersection':
        return [schema.options.map((option) => this.operand(option, indent)).join(' & ')];
    }
  }

  private member({ key, value, isRequired, description }: Member, indent: string): string {
    return `${comment(description, indent)}${indent}${keyText(key)}${isRequired ? '' : '?'}: ${this.write(value, indent)};\n`;
  }

  private object({ members, rest }: ObjectSchema, indent: string): string {
    const inner = indent + INDENT;
    // An index signature has to allow the members' types too.
    const others = anyOf([...(rest ? [rest.value] : []), ...members.map(({ value }) => value)]);
    const isPartial = members.some(({ isRequired }) => !isRequired) && !optionsOf(others).includes(ANY);
    const index = (at: string): string =>
      `[key: string]: ${this.write(others, at)}${isPartial ? ' | undefined' : ''}`;
    if (members.length === 0) return `{ ${index(indent)} }`;
    const lines = members.map((member) => this.member(member, inner)).join('');
    return `{\n${lines}${rest ? `${inner}${index(inner)};\n` : ''}${indent}}`;
  }
}

/** A module with the aliases first, then the definitions. */
export function typeScriptModule(aliases: ReadonlyMap<string, Schema>, definitions: Definitions): string {
  const writer = new TypeWriter(definitions);
  return [
    ...Array.from(aliases, ([name, schema]) => writer.declaration(name, schema)),
    ...Array.from(definitions.values(), ({ name, schema, description }) =>
      writer.declaration(name, schema, description),
    ),
  ].join('\n');
}
