import { lineageOf } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { nameAt } from '../../runtime/expression-language/name-at';
import { touches } from '../../text/span';
import { expressionNamesAt } from '../expression-names';
import { memberAccesses } from '../sites/expression-members';
import type { SiteCursor } from '../sites/sites';
import { methodsOf, methodSuggestion, propertiesOf, propertySuggestion, returnsValue } from './members';
import { distinct, type Suggestion, type Suggestions } from './suggestion';

export function suggestInExpression(project: Project, { site, index }: SiteCursor): Suggestions | undefined {
  const { text } = site.string;
  const position = nameAt(text, index);
  if (!position) return undefined;
  const { span } = position;
  const call = (item: Suggestion, takesArguments: boolean): Suggestion => {
    if (text.charAt(span.end) === '(') return item;
    return takesArguments
      ? { ...item, text: `${item.label}(`, closing: ')' }
      : { ...item, text: `${item.label}()` };
  };

  const access = memberAccesses(project, site).find((each) => touches(each, index));
  const owner = classNamed(project, access?.symbol.className);
  if (owner) {
    // An expression is evaluated outside the class.
    const properties = propertiesOf(lineageOf(owner)).filter((each) => each.visibility === 'public');
    const methods = methodsOf(owner).filter(
      (each) => each.summary.visibility === 'public' && returnsValue(each.summary),
    );
    const calls = methods.map((method) =>
      call(methodSuggestion(method), method.summary.parameters.length > 0),
    );
    return { span, items: [...distinct(properties.map(propertySuggestion)), ...distinct(calls)] };
  }

  if (position.object) return undefined;
  const items = expressionNamesAt(project, site).map(({ name, isFunction, help }) => {
    const item: Suggestion = { label: name, kind: isFunction ? 'method' : 'variable', documentation: help };
    return isFunction ? call(item, true) : item;
  });
  return { span, items };
}
