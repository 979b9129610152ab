import type { Link } from '../../model/record.js';
import type { IsoNode } from './node.js';

export function readLinks(parent: IsoNode, ...names: string[]): Link[] {
  return parent.objects(...names).flatMap((resource) => {
    const url = resource.text('linkage');
    const link: Link = {
      url,
      name: resource.text('name'),
      description: resource.paragraphs('description')[0],
      protocol: resource.text('protocol'),
      profile: resource.text('applicationProfile'),
      function: resource.code('link function', 'function'),
    };
    // Each link becomes a distribution with its own rights and format.
    resource.source.spend(2, resource.element.line);
    if (url) return link;
    resource.source.leaveOut(link, { cause: 'malformed', reason: 'It describes a link that has no address.' });
    return [];
  });
}
