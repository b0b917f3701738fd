import type { Lookup } from '../../../php/class-info';
import { perCheck } from '../../../rules/subjects/per-check';
import type { StringNode } from '../../../text/value-node';
import { lookUpRoute } from '../../routing/checking';
import type { RoutePattern } from '../../routing/route';
import { expressionIn } from '../expressions';
import type { Route } from '../model';
import { type CheckedRelation, checkedRelations } from './checked-relations';
import { usesRouter } from './uses-router';

export interface RouteUse extends CheckedRelation {
  readonly link: Route;
  readonly name: StringNode;
  readonly lookup: Lookup<RoutePattern>;
}

/** The links whose route is written out, and made by Symfony's router. */
export const routeUses = perCheck((file): RouteUse[] =>
  checkedRelations(file).flatMap((checked) => {
    const link = checked.relation.route;
    const name = link?.name;
    if (!link || name?.kind !== 'string' || expressionIn(name) || !usesRouter(file.project, checked.relation))
      return [];
    return [{ ...checked, link, name, lookup: lookUpRoute(file.project, name.string.text) }];
  }),
);
