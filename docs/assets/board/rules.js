// The rules of the live boards: the game, firing, and R and P in BigInt.
// This is a second implementation, and tests/needs_node/test_rules.py holds it to the package.
// Vertices are numbers from 0, and near[v] lists the neighbours of v.

/** @typedef {{ names: string[], edges: number[][], root: number }} Given */
/** @typedef {Given & { near: number[][], chips: bigint[], total: bigint }} Graph */
/** @typedef {Graph & { R: bigint[], P: bigint[] }} Tree */
/** @typedef {{ held: number[], won: number[], total: number }} Position */

const Rules = (() => {
  /** @param {bigint} a @param {bigint} b */
  function gcd(a, b) {
    while (b) [a, b] = [b, a % b];
    return a;
  }

  /** @param {number} count @param {number[][]} edges */
  function neighbours(count, edges) {
    /** @type {number[][]} */
    const near = Array.from({ length: count }, () => []);
    for (const [a, b] of edges) {
      near[a].push(b);
      near[b].push(a);
    }
    return near;
  }

  /**
   * Each vertex's parent and children, and an order with parents first.
   * @param {number[][]} near @param {number} root
   */
  function hang(near, root) {
    const order = [root];
    const parent = near.map(() => -1);
    /** @type {number[][]} */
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

  /**
   * A vertex and all that hangs below it, row by row.
   * @param {number[][]} children @param {number} top
   */
  function subtree(children, top) {
    const below = [top];
    for (const v of below) below.push(...children[v]);
    return below;
  }

  /**
   * Theorems 3.4 and 3.5 on a tree: one pass up, and one down.
   * @param {number[][]} near @param {number} root
   */
  function predict(near, root) {
    const { order, parent, children } = hang(near, root);
    /** @type {bigint[][]} */
    const [R, P, chips] = [[], [], []];
    for (const v of [...order].reverse()) {
      R[v] = children[v].reduce((lcm, c) => (lcm / gcd(lcm, P[c])) * P[c], 1n);
      const handedBack = children[v].reduce((sum, c) => sum + (R[v] / P[c]) * R[c], 0n);
      P[v] = BigInt(children[v].length + 2) * R[v] - handedBack;
    }
    for (const v of order) chips[v] = v === root ? R[v] : (chips[parent[v]] / P[v]) * R[v];
    return { R, P, chips, total: chips.reduce((sum, x) => sum + x) };
  }

  /** @param {Given} tree @returns {Tree} */
  function solved({ names, edges, root }) {
    const near = neighbours(names.length, edges);
    return { names, edges, root, near, ...predict(near, root) };
  }

  /**
   * The holders of the buck in one game. The last is the winner.
   * @param {number[][]} near @param {number} start
   */
  function play(near, start, random = Math.random) {
    const holders = [start];
    for (;;) {
      const others = near[holders[holders.length - 1]];
      const lot = Math.floor(random() * (others.length + 1));
      if (lot === others.length) return holders;
      holders.push(others[lot]);
    }
  }

  /**
   * Play some games out of sight, and add to `wins`.
   * @param {Graph} graph @param {number[]} wins @param {number} games
   */
  function tally({ near, root }, wins, games, random = Math.random) {
    for (let i = 0; i < games; i++) {
      const holders = play(near, root, random);
      wins[holders[holders.length - 1]]++;
    }
    return wins;
  }

  /** A move is the vertex that fires, or ADD. */
  const ADD = -1;

  class Abacus {
    /** @param {number[][]} near @param {number} root */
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

    /** @param {number} v */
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

  return { gcd, neighbours, hang, subtree, predict, solved, play, tally, Abacus, ADD };
})();
