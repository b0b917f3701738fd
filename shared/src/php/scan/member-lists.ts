import { NONE } from '../../text/lists';
import type { MethodSummary, NameScope, PropertySummary } from '../summary';
import { type Members, readMembers } from './members';
import { type Tokens, tokensAt } from './tokens';

type Lists = Pick<Members, 'properties' | 'methods'>;

/** While anything holds a member, that holds its list, so there are never two objects for one member. */
function bound<Member extends PropertySummary | MethodSummary>(
  members: readonly Member[],
): readonly Member[] {
  if (members.length === 0) return NONE;
  const list = members.slice();
  for (const member of list) member.siblings = list;
  return list;
}

/**
 * A class's properties and methods. They would be half of a large project's memory, so the collector may take those
 * that nothing uses, and they are read again when needed.
 */
export class MemberLists {
  private propertyList: WeakRef<readonly PropertySummary[]>;
  private methodList: WeakRef<readonly MethodSummary[]>;
  private readonly text: string;
  readonly scope: NameScope;
  /** Where the text has faults, a second reading might guess otherwise. */
  private readonly kept: Lists | undefined;

  constructor(
    tokens: Tokens,
    private readonly bodyStart: number,
    private readonly isReadonly: boolean,
    members: Lists,
  ) {
    this.text = tokens.text;
    this.scope = tokens.scope;
    this.kept = tokens.isRecovering || tokens.faultCount > 0 ? members : undefined;
    this.propertyList = new WeakRef(this.propertiesAmong(members));
    this.methodList = new WeakRef(bound(members.methods));
  }

  get properties(): readonly PropertySummary[] {
    let list = this.propertyList.deref();
    if (!list) this.propertyList = new WeakRef((list = this.propertiesAmong(this.readAgain())));
    return list;
  }

  get methods(): readonly MethodSummary[] {
    let list = this.methodList.deref();
    if (!list) this.methodList = new WeakRef((list = bound(this.readAgain().methods)));
    return list;
  }

  private propertiesAmong({ properties }: Lists): readonly PropertySummary[] {
    return bound(
      this.isReadonly ? properties.map((property) => ({ ...property, readonly: true })) : properties,
    );
  }

  private readAgain(): Lists {
    return this.kept ?? readMembers(tokensAt(this.text, this.bodyStart, this.scope));
  }
}
