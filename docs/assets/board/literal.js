// The abacus, one chip and one firing at a time, in arrays that are quick enough for test2.
// It is given the neighbours and the root, and so can know nothing of the prediction.
class LiteralRun {
  /** @param {number[][]} near @param {number} root */
  constructor(near, root) {
    this.root = root;
    this.critical = Int32Array.from(near, (others) => others.length);
    this.held = this.critical.slice();
    this.won = new Float64Array(near.length);
    this.total = 0;
    /** All the neighbours in one row. Those of v begin at first[v]. */
    this.neighbours = Int32Array.from(near.flat());
    this.first = new Int32Array(near.length + 1);
    for (const [v, others] of near.entries()) this.first[v + 1] = this.first[v] + others.length;
    /** The vertices that are ready. One chip fires no vertex twice, so they all fit. */
    this.ready = new Int32Array(near.length);
  }

  /** Add one chip at the root, and fire until the board is at rest. */
  addChip() {
    const { root, critical, held, won, neighbours, first, ready } = this;
    let waiting = 0;
    this.total++;
    if (++held[root] > critical[root]) ready[waiting++] = root;
    while (waiting) {
      const v = ready[--waiting];
      held[v] -= critical[v] + 1;
      won[v]++;
      for (let i = first[v]; i < first[v + 1]; i++) {
        const w = neighbours[i];
        if (++held[w] === critical[w] + 1) ready[waiting++] = w;
      }
    }
  }

  /** Whether the critical loading has come back. */
  returned() {
    const { held, critical } = this;
    for (let v = 0; v < held.length; v++) if (held[v] !== critical[v]) return false;
    return this.total > 0;
  }

  /** Add so many chips, or fewer if the loading returns. @param {number} most */
  advance(most) {
    for (let i = 0; i < most && !this.returned(); i++) this.addChip();
    return this;
  }
}
