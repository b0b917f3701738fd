import { isThis } from '../../php/ast';
import { locate, type Location } from '../../text/span';
import { textOf } from '../../text/value-node';
import { type BuiltInHandler, builtInHandlerNamed, DEFAULT_HANDLERS } from '../built-in-handlers';
import { argumentOf, callPlace, expressionsIn } from '../code/blocks';
import { readValue } from '../code/read-value';
import type { SerializerSetup } from '../serializer-setup';
import { applyOutputObject } from './output-objects';
import type { BuilderStep, BuilderTrace, Part } from './trace';

const ENUM_SUBSCRIBER = 'JMS\\Serializer\\EventDispatcher\\Subscriber\\EnumSubscriber';
const DATE_SETTINGS = ['dateFormat', 'dateDeserializationFormats', 'dateTimeZone', 'dateCdata'];

/**
 * The handlers and listeners that a builder ends up with. It adds its defaults only to a part that nothing
 * has configured, and those for enums only while enum support is on.
 */
export class Wiring {
  private readonly handlers = new Set<BuiltInHandler>();
  /** Those that are registered only under a condition. */
  private readonly possibleHandlers = new Set<BuiltInHandler>();
  private hasEnumListener = false;
  /** By part, whether it is configured on every way through the code, or only on some. */
  private readonly configured = new Map<Part, 'always' | 'sometimes'>();
  private readonly open: Set<Part>;
  private readonly defaults: SerializerSetup['settings'];

  constructor(
    private readonly setup: SerializerSetup,
    private readonly trace: BuilderTrace,
  ) {
    const isFollowed = trace.builtIn !== undefined && !trace.openParts.has('builder');
    this.open = new Set(isFollowed ? trace.openParts : ['builder', 'handler', 'listener']);
    this.defaults = setup.settings;
    for (const part of trace.givenParts) this.configured.set(part, 'always');
    if (trace.givenParts.has('handler')) this.blame(locate(trace.home.file.path, trace.creation));
  }

  apply(step: BuilderStep): void {
    const { block, call, isConditional } = step;
    const { enumSupport } = this.setup.settings;
    switch (call.name) {
      case 'addDefaultHandlers':
        this.configure('handler', step);
        return this.addDefaultHandlers(isConditional);
      case 'configureHandlers':
        if (!this.configured.has('handler')) this.blame(callPlace(block, call));
        return this.configure('handler', step);
      case 'addDefaultListeners':
        this.hasEnumListener ||= enumSupport;
        return this.configure('listener', step);
      case 'configureListeners':
        return this.configure('listener', step);
      case 'registerSubscribingHandler':
        return this.subscribe('handler', step);
      case 'addSubscriber':
        return this.subscribe('listener', step);
      case 'registerHandler':
      case 'addListener':
        this.setup.wired.push({ call: locate(block.file.path, call), replacedBy: [] });
    }
  }

  /** What `build()` does. */
  finish(): void {
    const { setup, open, handlers } = this;
    const { enumSupport } = setup.settings;
    const isBare = this.configured.get('handler') === 'always';
    if (!isBare) this.addDefaultHandlers(this.configured.has('handler'), true);
    if (open.has('handler')) this.assumeUnseenHandlers();
    const getsDefaultListeners = this.configured.get('listener') !== 'always' || this.trace.isHateoas;
    const assumedHandlers = [...this.possibleHandlers].filter((handler) => !handlers.has(handler));
    setup.settings = {
      ...setup.settings,
      builtInHandlers: [...handlers, ...assumedHandlers].sort(),
      assumedHandlers: assumedHandlers.sort(),
      enumListener: this.hasEnumListener || (enumSupport && (getsDefaultListeners || open.has('listener'))),
    };
    setup.openParts = open;
  }

  private blame(origin: Location): void {
    this.setup.origins.set('builtInHandlers', origin);
  }

  private configure(part: Part, { isConditional }: BuilderStep): void {
    if (this.configured.get(part) !== 'always')
      this.configured.set(part, isConditional ? 'sometimes' : 'always');
  }

  private addDefaultHandlers(isConditional: boolean, isImplied = false): void {
    const { setup } = this;
    const enums: BuiltInHandler[] = setup.settings.enumSupport ? ['EnumHandler'] : [];
    for (const handler of [...DEFAULT_HANDLERS, ...enums]) this.addBuiltIn(handler, isConditional, isImplied);
    if (isConditional || isImplied) return;
    // The new DateHandler replaces one that had arguments.
    const defaults = Object.entries(this.defaults).filter(([name]) => DATE_SETTINGS.includes(name));
    setup.settings = { ...setup.settings, ...Object.fromEntries(defaults) };
    for (const name of DATE_SETTINGS) setup.origins.delete(name);
  }

  private addBuiltIn(handler: BuiltInHandler, isConditional: boolean, isImplied = false): void {
    (isConditional ? this.possibleHandlers : this.handlers).add(handler);
    if (isConditional || isImplied) return;
    for (const earlier of this.setup.wired) earlier.replacedBy.push(handler);
  }

  private subscribe(part: Part, { block, call, isConditional }: BuilderStep): void {
    const argument = argumentOf(call, 0);
    const value = readValue(block, argument);
    const created = value?.kind === 'object' ? value.className : textOf(value);
    const className = argument && isThis(argument) ? block.source?.name : created;
    if (!argument || !value || className === undefined) {
      const message = `What ${call.name}() is given is chosen at run time, so every subscriber of the project is taken to be registered.`;
      this.setup.addUnknown(
        argument?.kind === 'invalid' ? 'handlers' : 'output',
        message,
        callPlace(block, call),
      );
      return void this.open.add(part);
    }
    const builtIn = builtInHandlerNamed(className);
    if (builtIn) {
      this.addBuiltIn(builtIn, isConditional);
      applyOutputObject(this.setup, value, locate(block.file.path, argument));
    } else if (className === ENUM_SUBSCRIBER) this.hasEnumListener = true;
    else {
      const isBound = argument.kind === 'variable' && block.bound?.has(argument.name);
      const creation =
        value.kind === 'object' ? locate(block.file.path, isBound ? value : argument) : undefined;
      this.setup.wired.push({ className, creation, call: locate(block.file.path, call), replacedBy: [] });
    }
  }

  /** Code that is not followed may add the defaults, and whatever the methods around the builder create. */
  private assumeUnseenHandlers(): void {
    this.addDefaultHandlers(true);
    for (const block of this.trace.blocks) {
      for (const node of expressionsIn(block.statements)) {
        const handler = node.kind === 'new' ? builtInHandlerNamed(node.class.resolved) : undefined;
        if (!handler) continue;
        this.handlers.add(handler);
        applyOutputObject(this.setup, readValue(block, node), locate(block.file.path, node));
      }
    }
  }
}
