// The open incidents and the units, kept in step with the live feed for every script on the page that shows them.
(() => {
  "use strict";
  /** @type {BoardPicture["incidents"]} */
  const incidents = new Map();
  /** @type {BoardPicture["units"]} */
  const units = new Map();
  /** @type {Parameters<BoardPicture["watch"]>[0][]} */
  const watchers = [];
  /** @type {Picture | undefined} */
  let last;
  /** @type {(() => void) | undefined} */
  let askAgain;

  /** @param {{at: string, whole?: Picture, change?: {picture: Picture, covers: number[]}}} message */
  function hear({ at, whole, change }) {
    const picture = whole ?? change?.picture;
    if (!picture) return;
    last = picture;
    Greenline.clock.set(at);
    if (whole) [incidents, units].forEach((all) => all.clear());
    change?.covers.forEach((id) => units.delete(id));
    picture.units.forEach((it) => units.set(it.id, it));
    picture.incidents.forEach((it) => (it.open ? incidents.set(it.id, it) : incidents.delete(it.id)));
    watchers.forEach((watcher) => watcher(picture, !change || change.covers.length > 0));
  }

  Greenline.boardPicture = {
    incidents,
    units,
    catchUpWith(overdue) {
      const outdated = overdue.some(({ kind, incident }) => {
        const state = incidents.get(incident ?? 0)?.state;
        return (kind === "HOLD_ENDED" && state === "HELD") || (kind === "EVENT_ENDED" && state !== undefined && state !== "FINISHED");
      });
      if (outdated) askAgain?.();
    },
    watch(watcher) {
      if (watchers.push(watcher) === 1) askAgain = Greenline.live.watch("board", hear);
      if (last) watcher({ ...last, incidents: [...incidents.values()], units: [...units.values()] }, true);
    },
  };
})();
