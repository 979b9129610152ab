import { h, type Content } from './dom.js';
import { fitMark } from './marks.js';

/** What a newcomer must know to read any view. */
export function explainer(): Content {
  return [
    h(
      'p',
      {},
      'The Earth Science Information Partners (ESIP) list the concepts that help people find data, in three sets or ',
      h('dfn', {}, 'spirals'),
      ': mandatory, recommended and optional. A concept’s ',
      h('dfn', {}, 'fit'),
      ' says how well it survives a conversion.',
    ),
    h(
      'ul',
      { class: 'key' },
      h('li', {}, fitMark('1'), ' all recoverable'),
      h('li', {}, fitMark('2'), ' some loss'),
      h('li', {}, fitMark('3'), ' none arrives'),
    ),
  ];
}
