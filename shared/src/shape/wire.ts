import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import type { Direction } from '../setup/settings';
import type { JmsType } from '../type-expression/jms-type';
import type { ClassShape, Shape } from './model';

/** A project's serializer in one direction and format. */
export interface Wire {
  readonly project: Project;
  readonly direction: Direction;
  readonly format: 'json' | 'xml';
  /** Shapes are cached for each list, so pass the same one. */
  readonly plugins: readonly ShapePlugin[];
  /** The types whose handlers are being read, and may call each other. */
  readonly handling?: readonly string[];
}

export type Additions = Pick<ClassShape, 'fields' | 'unknowns'>;

/** What an integration knows of shapes. */
export interface ShapePlugin {
  /** Wins over JMS's own handlers. `byProject` is what the project's handler of the type was read to give. */
  readonly typeShape?: (wire: Wire, type: JmsType, byProject: Shape | undefined) => Shape | undefined;
  /** What it adds to an object, after the project's listeners. */
  readonly additions?: (wire: Wire, info: ClassInfo) => Additions | undefined;
  /** Namespaces whose registered handlers and listeners are not read, because the above stand in for them. */
  readonly replaces?: readonly string[];
}
