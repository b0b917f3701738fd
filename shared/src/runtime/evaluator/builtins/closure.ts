import { NotEvaluated } from '../../errors';
import type { NativeCall, NativeClass, NativeMethod } from '../../native';
import { PhpObject, type PhpValue } from '../../value';
import { calleeOf } from '../calls/callables';
import { type Callee, callerOf, closureOf } from '../calls/callee';

/** Without a `scope`, the closure keeps the one it has. */
function rebound(closure: PhpValue, target: PhpValue, scope: PhpValue | undefined, call: NativeCall): Callee {
  const caller = callerOf(call);
  const { classes } = caller.machine;
  const object = target instanceof PhpObject ? target : undefined;
  const scopeName = scope instanceof PhpObject ? scope.className : scope;
  const callee = calleeOf(closure, caller).rebind?.((context) => {
    const keepsScope = scopeName === undefined || scopeName === 'static';
    const self = keepsScope
      ? context.self
      : typeof scopeName === 'string'
        ? classes.require(scopeName)
        : undefined;
    return { ...context, this: object, self, static: object ? classes.of(object) : self };
  });
  if (!callee) throw new NotEvaluated('Binding a closure that was made from a method is not supported.');
  return callee;
}

export const closureClass: NativeClass = {
  name: 'Closure',
  complete: true,
  methods: new Map<string, NativeMethod>([
    ['__invoke', (self, call) => call.host.callValue(self, call.args)],
    ['bindto', (self, call) => closureOf(rebound(self, call.args[0] ?? null, call.args[1], call))],
    [
      'call',
      (self, call) => {
        const [target = null, ...positional] = call.args;
        return rebound(self, target, target, call).call({ positional }, callerOf(call));
      },
    ],
  ]),
  staticMethods: new Map([
    ['bind', (_, call) => closureOf(rebound(call.args[0] ?? null, call.args[1] ?? null, call.args[2], call))],
    ['fromcallable', (_, call) => closureOf(calleeOf(call.args[0] ?? null, callerOf(call)))],
  ]),
};
