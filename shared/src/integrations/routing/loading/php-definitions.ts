import type { Expression, Statement } from '../../../php/ast';
import { fileStatements } from '../../../php/code/parse-code';
import type { Project } from '../../../project/project';
import { argumentOf, type CodeBlock, isMethodCall, type MethodCall } from '../../../setup/code/blocks';
import { readValue } from '../../../setup/code/read-value';
import type { Span } from '../../../text/span';
import {
  arrayNode,
  computedString,
  entriesOf,
  recordNode,
  textOf,
  unknownNode,
  valueAt,
  type Entry,
  type ValueNode,
} from '../../../text/value-node';
import type { Definition } from './definition';

/** Methods that set the YAML key of their own name. */
const SETTERS = ['path', 'host', 'schemes', 'methods', 'controller', 'locale', 'format', 'utf8', 'prefix'];
const TABLES = ['defaults', 'requirements', 'options'];
const WITHOUT_EFFECT_ON_URLS = ['condition', 'stateless', 'deprecate'];

/** What a variable or a call in a chain stands for. */
interface Handle {
  /** Where `add()` puts a route. */
  readonly members: Definition[];
  /** The keys that setters write to. */
  readonly entries: Entry[];
}

function unreadable(span: Span): Definition {
  return { name: '', nameSpan: span, config: unknownNode(span, 'It is computed at run time.') };
}

/** Follows the calls on a `RoutingConfigurator` in code without loops. */
class ConfiguratorReader {
  readonly definitions: Definition[] = [];
  private readonly handles = new Map<string, Handle>();
  private environment?: string;

  constructor(
    private readonly block: CodeBlock,
    configurator: string,
  ) {
    this.handles.set(configurator, { members: this.definitions, entries: [] });
  }

  read(statement: Statement): void {
    const environment = statement.kind === 'if' ? this.environmentIn(statement.condition) : undefined;
    if (statement.kind === 'if' && environment !== undefined && statement.otherwise.length === 0) {
      const outer = this.environment;
      this.environment = environment;
      statement.then.forEach((inner) => this.read(inner));
      this.environment = outer;
    } else if (!(statement.kind === 'expression' && this.follow(statement.expression))) {
      const words = this.textAt(statement).match(/\$\w+/g) ?? [];
      if (words.some((word) => this.handles.has(word.slice(1)))) this.definitions.push(unreadable(statement));
    }
  }

  private textAt({ start, end }: Span): string {
    return this.block.file.text.slice(start, end);
  }

  /** The `dev` of `$routes->env() === 'dev'`. */
  private environmentIn(condition: Expression): string | undefined {
    if (condition.kind !== 'binary' || !/^===?$/.test(condition.operator)) return undefined;
    const sides = [condition.left, condition.right];
    if (!sides.some((side) => isMethodCall(side) && side.name === 'env')) return undefined;
    return sides.find((side) => side.kind === 'string')?.string.text;
  }

  private follow(expression: Expression): Handle | undefined {
    if (expression.kind === 'variable') return this.handles.get(expression.name);
    if (expression.kind === 'assign' && expression.target.kind === 'variable') {
      const handle = this.follow(expression.value);
      if (handle) this.handles.set(expression.target.name, handle);
      return handle;
    }
    if (!isMethodCall(expression)) return undefined;
    const handle = this.follow(expression.object);
    return handle && this.call(handle, expression);
  }

  private call(handle: Handle, call: MethodCall): Handle | undefined {
    const argument = (position: number, name?: string): ValueNode | undefined =>
      readValue(this.block, argumentOf(call, position, name));
    const set = (key: string, value: ValueNode | undefined): void => {
      if (value) handle.entries.push({ key: computedString(key, call), value });
    };
    const { name } = call;
    if (name === 'add' || name === 'alias') {
      const key = name === 'add' ? 'path' : 'alias';
      return this.declare(handle, argument(0, 'name'), recordNode(call, { [key]: argument(1, key) }));
    }
    if (name === 'import') {
      const fields = {
        resource: argument(0, 'resource'),
        type: argument(1, 'type'),
        exclude: argument(3, 'exclude'),
      };
      return this.declare(handle, computedString('', call), recordNode(call, fields));
    }
    if (name === 'collection') {
      const config = recordNode(call, { name_prefix: argument(0, 'name') });
      return this.declare(handle, computedString('', call), config, []);
    }
    const value = argument(0, call.arguments[0]?.name);
    if (name === 'prefix') set('trailing_slash_on_root', argument(1, 'trailingSlashOnRoot'));
    if (name === 'namePrefix') set('name_prefix', value);
    else if (SETTERS.includes(name))
      set(name, value ?? { kind: 'scalar', start: call.start, end: call.end, value: true });
    else if (TABLES.includes(name))
      set(name, value && merged(valueAt(arrayNode(call, handle.entries), name), value));
    else if (!WITHOUT_EFFECT_ON_URLS.includes(name)) return undefined;
    return handle;
  }

  private declare(
    parent: Handle,
    name: ValueNode | undefined,
    config: ValueNode,
    members?: Definition[],
  ): Handle | undefined {
    const text = textOf(name);
    if (!name || text === undefined) return undefined;
    const entries = [...entriesOf(config)];
    const { environment } = this;
    parent.members.push({
      name: text,
      nameSpan: name,
      config: arrayNode(config, entries),
      environment,
      members,
    });
    return { members: members ?? parent.members, entries };
  }
}

function merged(before: ValueNode | undefined, added: ValueNode): ValueNode {
  if (before && before.kind !== 'array') return before;
  return added.kind === 'array' ? arrayNode(added, [...entriesOf(before), ...added.entries]) : added;
}

/** The routes that statements declare on the `RoutingConfigurator` in a variable. */
export function configuredDefinitions(block: CodeBlock, configurator: string): Definition[] {
  const reader = new ConfiguratorReader(block, configurator);
  block.statements.forEach((statement) => reader.read(statement));
  return reader.definitions;
}

/** The routes of a PHP file that returns a closure. Any other file may hold any route. */
export function phpDefinitions(project: Project, path: string): Definition[] {
  const file = project.files.php(path);
  const closure = file && fileStatements(file).find((statement) => statement.kind === 'return')?.value;
  const configurator = closure?.kind === 'closure' ? closure.parameters[0] : undefined;
  if (!file || closure?.kind !== 'closure' || !configurator || file.faults.length > 0)
    return [unreadable({ start: 0, end: 0 })];
  const statements = closure.body.map((statement): Statement => {
    if (statement.kind !== 'return' || !statement.value) return statement;
    return { kind: 'expression', start: statement.start, end: statement.end, expression: statement.value };
  });
  return configuredDefinitions({ project, file, statements }, configurator.name);
}
