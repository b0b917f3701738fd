import type { Rule } from '../rules/rule';

/** Every rule of the core and of the integrations, in the order of the manual. */
export const allRules: readonly Rule[] = [];
