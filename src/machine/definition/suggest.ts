import { show } from '../../errors/refuse.js';

/** Names are compared by their ends, so that a huge one costs no more than a long one. */
const COMPARED = 60;

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    let left = Infinity;
    row = row.map((above, index, previous) => {
      const diagonal = (previous[index - 1] ?? Infinity) + (letter === to[index - 1] ? 0 : 1);
      left = Math.min(above + 1, left + 1, diagonal);
      return left;
    });
  }
  return row[to.length] as number;
}

/** ` Did you mean "open"?`, for the nearest of `names`. The end of a dotted path counts as near. */
export function suggest(typed: string, names: Iterable<string>): string {
  const wanted = String(typed).slice(-COMPARED);
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const distance = Math.min(
      editDistance(wanted, name.slice(-COMPARED)),
      editDistance(wanted, name.slice(name.lastIndexOf('.') + 1).slice(-COMPARED)) + 0.5,
    );
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest === undefined ? ' Add it first.' : ` Did you mean ${show(nearest)}?`;
}
