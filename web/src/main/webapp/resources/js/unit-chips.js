// A unit as the board shows it. For a dispatcher, pressing it begins a command.
(() => {
  "use strict";
  const { el } = Greenline.elements;
  const pressable = document.body.dataset.dispatching === "true";

  /** @param {BoardUnit} unit */
  function statusOf({ status, statusLabel, destination }) {
    if (destination && status === "TRANSPORTING") return `${statusLabel} to ${destination}`;
    return destination && status === "AT_HOSPITAL" ? `At ${destination}` : statusLabel;
  }

  /** @type {UnitChips["chip"]} */
  function chip(unit, timed) {
    const made = el(pressable ? "button" : "span", `unit status ${unit.status}`, el("span", "code", unit.designator));
    if (unit.careMark) made.append(` ${unit.careMark}`);
    if (unit.visiting) made.append(" visitor");
    if (timed) made.append(` ${statusOf(unit)} `, Greenline.clock.since(unit.statusSince));
    made.title = `${unit.kindName}, ${unit.station}: ${statusOf(unit)}${unit.channel ? `, on ${unit.channel}` : ""}`;
    made.dataset.unit = unit.designator;
    return made;
  }

  document.addEventListener("click", (event) => {
    const unit = /** @type {Element} */ (event.target).closest("button.unit")?.getAttribute("data-unit");
    if (!unit) return;
    if (Greenline.commandLine) Greenline.commandLine.begin(`${unit} `);
    else Greenline.toConsole?.({ unit });
  });

  Greenline.unitChips = { chip, statusOf };
})();
