import { found, type Member } from '../../../php/class-info';
import type { PropertySummary } from '../../../php/summary';
import { PhpThrow } from '../../errors';
import type { Host } from '../../native';
import type { PhpValue } from '../../value';
import { type Frame, perMachine } from '../frame';
import { Cell, Reference } from '../values/reference';
import { declaredDefault } from './objects';
import { coerceForProperty } from './properties';
import { isVisible, type RuntimeClass } from './runtime-class';

const cellsOf = perMachine<string, Cell>();

/** `Owner::$name`, as the code of one frame may use it. */
export class StaticProperty extends Reference {
  private readonly member: Member<PropertySummary> | undefined;

  constructor(
    private readonly owner: RuntimeClass,
    private readonly name: string,
    private readonly frame: Frame,
  ) {
    super();
    const member = owner.info && found(owner.info.findProperty(name));
    this.member = member?.summary.static ? member : undefined;
    if (!member) owner.requireComplete(`$${name}`);
  }

  peek(): PhpValue | undefined {
    return this.member && this.isVisible(this.member) ? this.cell().peek() : undefined;
  }

  read(): PhpValue {
    if (this.cell().peek() !== undefined) return this.cell().read();
    throw new PhpThrow(
      'Error',
      `Typed static property ${this.declaration().owner.name}::$${this.name} must not be accessed before initialization`,
    );
  }

  write(value: PhpValue): PhpValue {
    const { owner, summary } = this.declaration();
    return this.cell().write(
      coerceForProperty(value, this.frame.machine.classes.named(owner.name), summary, this.frame),
    );
  }

  container(host: Host): PhpValue {
    return this.cell().container(host);
  }

  private isVisible({ summary, owner }: Member<PropertySummary>): boolean {
    return isVisible(
      summary.visibility,
      this.frame.machine.classes.named(owner.name),
      this.frame.context.self,
    );
  }

  private declaration(): Member<PropertySummary> {
    const { member, owner, name } = this;
    if (!member) throw new PhpThrow('Error', `Access to undeclared static property ${owner.name}::$${name}`);
    if (!this.isVisible(member))
      throw new PhpThrow(
        'Error',
        `Cannot access ${member.summary.visibility} property ${owner.name}::$${name}`,
      );
    return member;
  }

  private cell(): Cell {
    const member = this.declaration();
    const { machine } = this.frame;
    const key = `${member.owner.name}::${this.name}`;
    let cell = cellsOf(machine).get(key);
    if (!cell) cellsOf(machine).set(key, (cell = new Cell(declaredDefault(member, machine))));
    return cell;
  }
}
