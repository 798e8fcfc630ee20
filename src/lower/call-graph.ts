/** Walks over the graph of which definition names which. */

export type Edges = (id: string) => Iterable<string>;

/** What `start` reaches, itself last, and otherwise callees before callers. Needs no stack for long chains. */
export function postOrder(start: string, edges: Edges): Set<string> {
  const finished = new Set<string>();
  const seen = new Set([start]);
  const path = [{ id: start, rest: edges(start)[Symbol.iterator]() }];
  while (path.length > 0) {
    const { id, rest } = path[path.length - 1];
    const next = rest.next();
    if (next.done) {
      finished.add(id);
      path.pop();
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      path.push({ id: next.value, rest: edges(next.value)[Symbol.iterator]() });
    }
  }
  return finished;
}

/** Finds cycles on demand, by Kosaraju's two walks over what no earlier question has covered. */
export class Cycles {
  private readonly components = new Map<string, ReadonlySet<string>>();

  constructor(private readonly edges: Edges) {}

  /** The definitions that `id` reaches and that reach it. Empty if it isn't recursive. */
  through(id: string): ReadonlySet<string> {
    if (!this.components.has(id)) this.explore(id);
    return this.components.get(id) ?? new Set();
  }

  private explore(start: string): void {
    const unexplored = (ids: Iterable<string>): string[] => [...ids].filter((id) => !this.components.has(id));
    const order = [...postOrder(start, (id) => unexplored(this.edges(id)))];
    const callers = new Map(order.map((id): [string, string[]] => [id, []]));
    for (const id of order) for (const callee of this.edges(id)) callers.get(callee)?.push(id);
    for (const root of order.reverse()) {
      if (this.components.has(root)) continue;
      const members = postOrder(root, (id) => unexplored(callers.get(id) ?? []));
      const isCycle = members.size > 1 || callers.get(root)?.includes(root);
      for (const member of members) this.components.set(member, isCycle ? members : new Set());
    }
  }
}
