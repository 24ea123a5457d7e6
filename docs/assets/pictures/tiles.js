// Rounds of subtrees, laid end to end along the firings of their parent. A tile is one round.
const TilesPicture = (() => {
  /** From one row to the next. */
  const ROW = 28;

  /**
   * A row for each period, as far as `last`, and a line where their ends first meet.
   * The tiles after that are empty. The first row is centred on the height of `start`.
   * @param {Point} start @param {number} unit the length of one firing
   * @param {number[]} periods @param {number} lcm
   */
  function rows(start, unit, periods, lcm, last = lcm) {
    const tiles = periods.flatMap((period, row) =>
      Array.from({ length: last / period }, (_, i) => {
        const centre = [(i + 0.5) * period * unit, ROW * row];
        return Ink.period(centre, `${period}`, period * unit - 1, i * period < lcm);
      }),
    );
    const ends = [-20, ROW * periods.length - 8].map((y) => [lcm * unit, y]);
    const meeting = Ink.line(ends, { class: "meeting", stroke: "currentColor", "stroke-width": 3 });
    return Svg.at(start, tiles.join("") + meeting);
  }

  return { ROW, rows };
})();
