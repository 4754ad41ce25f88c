// Keeps the row that is being pointed at in its place, while the others take theirs around it.
(() => {
  "use strict";
  /** A pointer that has lain this long, on no control, is not on its way to one. */
  const AT_REST_MS = 3000;
  const list = /** @type {HTMLElement} */ (document.getElementById("incident-list"));
  /** The arrangements that a row was held out of. @type {Map<HTMLElement, HTMLElement[]>} */
  const owed = new Map();
  /** @type {string | undefined} */
  let held;
  let rest = 0;

  const heldAmong = (/** @type {Iterable<Element>} */ rows) => [...rows].find((row) => held && row.getAttribute("data-incident") === held);

  /** @param {string | undefined} incident */
  function hold(incident) {
    if (incident === held) return;
    held = incident;
    Greenline.elements.keepingFocus(list, () => [...owed].forEach(([body, rows]) => Greenline.arrangeAroundPointer(body, rows)));
  }

  Greenline.arrangeAroundPointer = (body, rows) => {
    const [was, is] = [heldAmong(body.children), heldAmong(rows)];
    const pointedAt = heldAmong(list.querySelectorAll("tr"));
    const top = pointedAt?.getBoundingClientRect().top;
    const place = was && is ? [...body.children].indexOf(was) : -1;
    if (is && place >= 0 && rows[place] !== is) {
      owed.set(body, rows);
      Greenline.elements.arrange(body, rows.filter((row) => row !== is).toSpliced(place, 0, /** @type {HTMLElement} */ (is)));
    } else {
      owed.delete(body);
      Greenline.elements.arrange(body, rows);
    }
    // An opened row that passes it, or a row that is added to the table above, is made up for by scrolling.
    const moved = heldAmong(list.querySelectorAll("tr"))?.getBoundingClientRect().top;
    if (top !== undefined && moved !== undefined) list.scrollTop += moved - top;
  };

  list.addEventListener("pointermove", (event) => {
    // A finger does not rest on the screen.
    if (event.pointerType === "touch") return;
    const target = /** @type {Element} */ (event.target);
    clearTimeout(rest);
    if (!target.closest("a, button")) rest = setTimeout(() => hold(undefined), AT_REST_MS);
    hold(target.closest("tr")?.dataset.incident);
  });
  list.addEventListener("pointerleave", () => hold(undefined));
})();
