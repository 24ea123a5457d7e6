// The changes to the entry, as steps in the browser's own history. So Undo and Back are one thing,
// and a reload loses nothing.
class Journal {
  /** Browsers keep about 50 steps. Older ones are undone from `entries`, in place. */
  static KEPT = 40;
  /** A longer link would break in most places where it was pasted. */
  static LONGEST = 500_000;

  /** @param {Entry} first is for an address with no link @param {(entry: Entry) => void} onMove */
  constructor(first, onMove) {
    this.onMove = onMove;
    const saved = history.state?.entry ? history.state : null;
    const linked = Entries.ofLink(location.hash) ?? Journal.recall();
    /** @type {number} */
    this.step = saved?.step ?? 0;
    /** The newest step. @type {number} */
    this.last = saved?.last ?? 0;
    /** The oldest step that the browser is sure to have. @type {number} */
    this.floor = saved?.floor ?? 0;
    /** The step that we are on our way to: the browser moves in its own time. */
    this.aim = this.step;
    /** @type {Entry[]} */
    this.entries = [];
    this.entries[this.step] = saved?.entry ?? linked ?? first;
    /** The page opens under its plain address. */
    this.plain = linked ? null : first;
    this.address = location.href;
    /** The wait before an amendment is saved. */
    this.saving = 0;
    history.scrollRestoration = "manual";
    addEventListener("popstate", ({ state }) => this.arrive(state));
    // After a visit elsewhere, the browser's next step may be that page.
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    if (visit?.type === "back_forward") this.dropRedo();
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      this.dropRedo();
      onMove(this.entry);
    });
  }

  /** The entry that this tab last had, for a reader who comes back by the menu. @returns {Entry | null} */
  static recall() {
    try {
      const entry = JSON.parse(sessionStorage.getItem("passbuck-entry") ?? "null");
      return entry?.source ? entry : null;
    } catch {
      return null;
    }
  }

  dropRedo() {
    this.last = this.step;
    this.entries.length = this.step + 1;
  }

  get entry() {
    return this.entries[this.step];
  }

  /** @param {"pushState" | "replaceState"} how @returns {boolean} whether the browser took it */
  save(how = "replaceState") {
    const { entry, step, last, floor } = this;
    const link = entry === this.plain ? "" : Entries.link(entry);
    const address = location.href.split("#")[0] + (link.length > Journal.LONGEST ? "" : link);
    try {
      history[how]({ entry, step, last, floor }, "", address);
      sessionStorage.setItem("passbuck-entry", JSON.stringify(entry));
    } catch {
      // Browsers ration these calls: some throw, and some do nothing. Storage may be shut.
    }
    this.address = location.href;
    return history.state?.step === step;
  }

  /** Change the present step. The browser is told soon, but not for every key that is held. @param {Entry} entry */
  amend(entry) {
    this.entries[this.step] = entry;
    this.saving ||= window.setTimeout(() => {
      this.saving = 0;
      if (this.aim === this.step) this.save();
    }, 120);
  }

  /** @param {Entry} entry */
  record(entry) {
    this.save();
    this.append(entry);
    if (!this.save("pushState")) this.floor = this.step;
  }

  /** @param {Entry} entry */
  append(entry) {
    this.floor = Math.max(Math.min(this.floor, this.step), this.step + 1 - Journal.KEPT);
    this.step++;
    this.aim = this.step;
    this.dropRedo();
    this.entries[this.step] = entry;
  }

  /** @param {number} by -1 to undo, and 1 to redo */
  canMove(by) {
    const to = this.aim + by;
    return to in this.entries || (to >= this.floor && to <= this.last);
  }

  /** @param {number} by */
  move(by) {
    if (!this.canMove(by)) return;
    const isOnItsWay = this.aim !== this.step;
    this.aim += by;
    if (!isOnItsWay) this.travel();
  }

  travel() {
    this.save();
    const by = Math.sign(this.aim - this.step);
    if (Math.min(this.step, this.step + by) >= this.floor) return history.go(by);
    this.reach(this.step + by);
  }

  /** @param {number} step */
  reach(step) {
    this.step = step;
    this.save();
    this.onMove(this.entry);
    if (this.aim !== step) this.travel();
  }

  /** With no state, the reader has put a link or an anchor in the address bar. @param {{ entry: Entry, step: number } | null} state */
  arrive(state) {
    if (!state?.entry) {
      if (location.href !== this.address) this.append(Entries.ofLink(location.hash) ?? this.entry);
      return this.reach(this.step);
    }
    if (this.aim === this.step) this.aim = state.step;
    this.last = Math.max(this.last, state.step);
    this.entries[state.step] ??= state.entry;
    this.reach(state.step);
  }
}
