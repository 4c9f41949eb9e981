// Single linkage: items join along the links of their minimum spanning tree, shortest link first.
import { spend } from "@nearpoly/kernels";

type Gap = (j: number, k: number) => number;
type Link = { from: number; to: number; length: number };

/** The groups that links up to this length make, lone items too. `onJoin` sees each as it forms. */
export function linkedGroups(
  count: number,
  gap: Gap,
  longest: number,
  onJoin?: (members: number[], link: Link) => void,
): number[][] {
  const groupOf = Array.from({ length: count }, (_, k) => [k]);
  for (const link of shortestLinks(count, gap)) {
    const { from, to, length } = link;
    if (length > longest) break;
    const members = groupOf[from].concat(groupOf[to]);
    spend(members.length);
    for (const k of members) groupOf[k] = members;
    onJoin?.(members, link);
  }
  return [...new Set(groupOf)];
}

/** By Prim's algorithm. */
function shortestLinks(count: number, gap: Gap): Link[] {
  const outside = Array.from({ length: count }, (_, to) => ({ from: 0, to, length: Infinity }));
  const links: typeof outside = [];
  for (let last = outside.shift(); last && outside.length > 0;) {
    spend(4 * outside.length, "grouping roots", links.length / count);
    let nearest = outside[0];
    for (const link of outside) {
      const length = gap(link.to, last.to);
      if (length < link.length) [link.from, link.length] = [last.to, length];
      if (link.length < nearest.length) nearest = link;
    }
    links.push((last = nearest));
    outside.splice(outside.indexOf(nearest), 1);
  }
  return links.sort((a, b) => a.length - b.length);
}
