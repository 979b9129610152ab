import { plural } from '../../../model/plural.js';
import { linkTo, type Filters } from '../parts/route.js';

export const recordsLink = (count: number, filters: Filters): HTMLElement =>
  linkTo('records', filters, plural(count, 'record'));

export const conceptLink = (name: string): HTMLElement => linkTo('concept', { name }, name);
