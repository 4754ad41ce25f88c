// The units on a row of the board: each with its status and time, or by status, or summed up, whichever is the fullest that fits.
(() => {
  "use strict";
  /** From the furthest along. */
  const ORDER = ["AT_HOSPITAL", "TRANSPORTING", "ON_SCENE", "STAGED", "EN_ROUTE", "DISPATCHED", "CONFIRMED", "REQUESTED"];
  const { el } = Greenline.elements;
  const { chip, statusOf } = Greenline.unitChips;
  /** Each line's ways of being drawn, the fullest first. @type {WeakMap<Element, (() => void)[]>} */
  const forms = new WeakMap();

  /**
   * @param {BoardUnit[]} units
   * @param {(unit: BoardUnit) => string} labelOf
   */
  const grouped = (units, labelOf) => [...new Set(units.map(labelOf))]
    .map((label) => ({ label, members: units.filter((it) => labelOf(it) === label) }));

  /** @param {BoardIncident} incident */
  function withoutUnits({ state, trackingOnly, heldUntil, holdReason }) {
    if (trackingOnly) return null;
    if (state === "FINISHED") return el("span", "muted", "Every unit has cleared");
    if (state !== "HELD") return el("span", "badge danger", "No unit assigned");
    const words = `Held${heldUntil ? ` until ${Greenline.clock.time(heldUntil)}` : ""}${holdReason ? `: ${holdReason}` : ""}`;
    return Object.assign(el("span", "excerpt", words), { title: words });
  }

  /** @param {BoardIncident} incident */
  const ending = ({ endsAt, state }) => (endsAt ? el("span", "", `${state === "FINISHED" ? "Ended" : "Ends"} ${Greenline.clock.time(endsAt)}`) : null);

  /** @type {RowUnits["draw"]} */
  function draw(incident, opened) {
    const units = incident.units.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
    const line = el("div", "row-units");
    const list = el("div", "chips");
    /**
     * @param {() => Child[]} inLine
     * @param {boolean} listed
     */
    const form = (inLine, listed) => () => {
      line.replaceChildren(...el("div", "", ending(incident), ...inLine()).childNodes);
      list.replaceChildren(...(listed ? units.map((it) => chip(it, true)) : []));
    };
    const counts = grouped(units, statusOf).map(({ label, members }) => `${members.length} ${label[0].toLowerCase()}${label.slice(1)}`).join(", ");
    const sum = () => [Object.assign(el("span", "excerpt", el("strong", "", `${units.length} unit${units.length > 1 ? "s" : ""}`), `: ${counts}`), { title: counts })];
    const ways = !units.length ? [form(() => [withoutUnits(incident)], false)] : opened ? [form(sum, true)] : [
      form(() => units.map((it) => chip(it, true)), false),
      form(() => grouped(units, statusOf).flatMap(({ label, members }) => [el("span", "muted", label), ...members.map((it) => chip(it, false))]), false),
      form(sum, true)];
    forms.set(line, ways);
    ways[0]();
    return { line, list };
  }

  /** @type {RowUnits["fit"]} */
  function fit(rows) {
    let lines = rows.flatMap((row) => row.querySelector(".row-units") ?? []);
    // All are measured before any is changed, so that the browser lays the table out once for each form.
    for (let form = 1; lines.length; form++) {
      lines = lines.filter((line) => forms.get(line)?.[form] && line.scrollWidth > line.clientWidth);
      lines.forEach((line) => forms.get(line)?.[form]());
    }
  }

  Greenline.rowUnits = { draw, fit };
})();
