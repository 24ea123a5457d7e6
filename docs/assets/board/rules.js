// The rules of the live board: the game, firing, and R and P in BigInt.
// This is a second implementation, and tests/book/test_rules.py holds it to the package.
// It is a plain script, since a page that is opened from disk cannot load modules.
// Vertices are numbers from 0, and near[v] lists the neighbours of v.
globalThis.Rules = (() => {
  const gcd = (a, b) => {
    while (b) [a, b] = [b, a % b];
    return a;
  };

  function neighbours(count, edges) {
    const near = Array.from({ length: count }, () => []);
    for (const [a, b] of edges) {
      near[a].push(b);
      near[b].push(a);
    }
    return near;
  }

  /** Each vertex's parent and children, and an order with parents first. */
  function hang(near, root) {
    const order = [root];
    const parent = near.map(() => -1);
    const children = near.map(() => []);
    for (const v of order) {
      for (const w of near[v]) {
        if (w === root || parent[w] >= 0) continue;
        parent[w] = v;
        children[v].push(w);
        order.push(w);
      }
    }
    return { order, parent, children };
  }

  /** Theorems 3.4 and 3.5 on a tree: one pass up, and one down. */
  function predict(near, root) {
    const { order, parent, children } = hang(near, root);
    const [R, P, chips] = [[], [], []];
    for (const v of [...order].reverse()) {
      R[v] = children[v].reduce((lcm, c) => (lcm / gcd(lcm, P[c])) * P[c], 1n);
      const handedBack = children[v].reduce((sum, c) => sum + (R[v] / P[c]) * R[c], 0n);
      P[v] = BigInt(children[v].length + 2) * R[v] - handedBack;
    }
    for (const v of order) chips[v] = v === root ? R[v] : (chips[parent[v]] / P[v]) * R[v];
    return { R, P, chips, total: chips.reduce((sum, x) => sum + x) };
  }

  /** The holders of the buck in one game. The last is the winner. */
  function play(near, start, random = Math.random) {
    const holders = [start];
    for (;;) {
      const others = near[holders.at(-1)];
      const lot = Math.floor(random() * (others.length + 1));
      if (lot === others.length) return holders;
      holders.push(others[lot]);
    }
  }

  /** A move is the vertex that fires, or ADD. */
  const ADD = -1;

  class Abacus {
    constructor(near, root) {
      this.near = near;
      this.root = root;
      this.held = near.map((others) => others.length);
      this.won = near.map(() => 0);
      this.total = 0;
    }

    ready() {
      return [...this.held.keys()].filter((v) => this.held[v] > this.near[v].length);
    }

    returned() {
      return this.total > 0 && this.held.every((chips, v) => chips === this.near[v].length);
    }

    move(v) {
      if (v === ADD) {
        this.held[this.root]++;
        this.total++;
        return;
      }
      this.held[v] -= this.near[v].length + 1;
      this.won[v]++;
      for (const w of this.near[v]) this.held[w]++;
    }
  }

  return { gcd, neighbours, hang, predict, play, Abacus, ADD };
})();
