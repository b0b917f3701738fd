import type { Project } from '../../project/project';
import { JsonFlag } from '../../runtime/json/flags';
import { locate, type Location } from '../../text/span';
import { integerOf, isNull, itemsOf, textOf, type ValueNode } from '../../text/value-node';
import { type ConfigBlock, optionAt } from '../symfony/config-block';
import { resolveParameters } from '../symfony/parameters';

export const EXTENSION = 'jms_serializer';

const JSON_FLAGS = new Map(Object.entries(JsonFlag).map(([name, bit]) => [`JSON_${name}`, bit]));

export interface OptionValue {
  readonly node: ValueNode;
  readonly location: Location;
}

/** The merged configuration of one instance of the bundle. Options are named with dots, as in `metadata.cache`. */
export class BundleOptions {
  constructor(
    readonly project: Project,
    readonly environment: string,
    readonly blocks: readonly ConfigBlock[],
  ) {}

  /** Every value given under any of the names, the one that wins last. */
  all(...names: readonly string[]): OptionValue[] {
    return this.blocks.flatMap((block) =>
      names.flatMap((name) => {
        const written = optionAt(block.node, ...name.split('.'));
        if (!written || isNull(written)) return [];
        return [
          {
            node: resolveParameters(this.project, this.environment, block.path, written),
            location: locate(block.path, written),
          },
        ];
      }),
    );
  }

  last(...names: readonly string[]): OptionValue | undefined {
    return this.all(...names).at(-1);
  }

  /** The blocks, or their options of that name, that are computed as a whole and so may set anything below. */
  computed(name: string): OptionValue[] {
    const whole = this.blocks.map(({ node, path }) => ({ node, location: locate(path, node) }));
    return [...whole, ...this.all(name)].filter(({ node }) => node.kind === 'unknown');
  }

  /** The service in `name: id` or `name: { id: id }`. */
  serviceId(name: string): OptionValue | undefined {
    return this.all(name, `${name}.id`).findLast(({ node }) => node.kind !== 'array');
  }
}

export function jsonFlagNames(): string[] {
  return [...JSON_FLAGS.keys()];
}

/** A number, a constant's name, or a list of them. */
export function jsonFlagsOf(node: ValueNode): number | undefined {
  const flags = itemsOf(node).map(
    (item) => integerOf(item) ?? JSON_FLAGS.get(textOf(item)?.replace(/^\\/, '') ?? ''),
  );
  return flags.reduce((all, flag) => (all === undefined || flag === undefined ? undefined : all | flag), 0);
}
