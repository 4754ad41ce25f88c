// The list of units: those that are out of service, the busy ones by status, and the available ones by agency.
(() => {
  "use strict";
  const { el, arrange, keepingFocus } = Greenline.elements;
  const { boardPicture, unitChips } = Greenline;
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const filter = /** @type {HTMLInputElement} */ (byId("unit-filter"));
  const byDesignator = new Intl.Collator("en", { numeric: true });
  /** @type {WeakMap<BoardUnit, HTMLElement>} */
  const chips = new WeakMap();
  /** @type {Map<string, HTMLElement>} */
  let lines = new Map();
  let drawnDestinations = "";

  /** @param {BoardUnit} unit */
  function chipOf(unit) {
    const chip = chips.get(unit) ?? unitChips.chip(unit, false);
    chips.set(unit, chip);
    return chip;
  }

  /** @param {BoardUnit} unit */
  function outageOf({ outOfService }) {
    const back = outOfService?.expectedBack && `Expected back ${Greenline.clock.time(outOfService.expectedBack)}`;
    return [outOfService?.reason, back].filter(Boolean).join(" · ") || "No reason given";
  }

  /** Only a unit's incident knows where it is taking its patient. */
  const transports = () => [...boardPicture.incidents.values()].flatMap((it) => it.units).filter((it) => it.destination);

  function draw() {
    const transporting = new Map(transports().map((it) => [it.id, it.destination]));
    const statusOf = (/** @type {BoardUnit} */ it) => unitChips.statusOf({ ...it, destination: transporting.get(it.id) ?? it.destination });
    const words = filter.value.toLowerCase().split(/\s+/);
    const shown = [...boardPicture.units.values()]
      .filter((it) => {
        const text = [it.designator, it.kindName, it.agency, it.station, it.statusLabel, statusOf(it), it.outOfService?.reason].join(" ").toLowerCase();
        return words.every((word) => text.includes(word));
      })
      .sort((a, b) => byDesignator.compare(a.designator, b.designator));
    const before = lines;
    lines = new Map();

    /**
     * @param {string} heading
     * @param {string} className
     * @param {BoardUnit[]} members
     * @param {(unit: BoardUnit) => string} labelOf
     */
    const section = (heading, className, members, labelOf) => !members.length ? [] : [
      el("h3", "", `${heading} (${members.length})`),
      ...[...new Set(members.map(labelOf))].sort((a, b) => a.localeCompare(b)).map((label) => {
        const key = `${heading}: ${label}`;
        const line = before.get(key) ?? el("div", className, el("span", "muted", label), el("div", "chips"));
        lines.set(key, line);
        arrange(/** @type {Element} */ (line.lastElementChild), members.filter((it) => labelOf(it) === label).map(chipOf));
        return line;
      })];
    keepingFocus(byId("units"), () => arrange(byId("units"), [
      ...section("Out of service", "outage", shown.filter((it) => it.status === "OUT_OF_SERVICE"), outageOf),
      ...section("Not available", "busy", shown.filter((it) => !["AVAILABLE", "OUT_OF_SERVICE"].includes(it.status)), statusOf),
      ...section("Available", "agency", shown.filter((it) => it.status === "AVAILABLE" && !it.askFirst), (it) => it.agency),
      ...section("Ask their centre first", "agency", shown.filter((it) => it.status === "AVAILABLE" && it.askFirst), (it) => it.agency)]));
    const all = boardPicture.units.size;
    byId("unit-count").textContent = shown.length === all ? String(all) : `${shown.length} of ${all}`;
    byId("no-units").hidden = shown.length > 0;
  }

  filter.addEventListener("input", draw);
  boardPicture.watch((changed, unitsChanged) => {
    const destinations = JSON.stringify(transports().map((it) => [it.id, it.destination]));
    if (unitsChanged || destinations !== drawnDestinations) draw();
    drawnDestinations = destinations;
  });
})();
