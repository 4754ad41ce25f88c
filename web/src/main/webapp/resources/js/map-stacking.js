// Which mark lies on which: the more urgent incident on top, then staging areas, and burns beneath them all.
(() => {
  "use strict";
  /** Leaflet adds a mark's height on the screen, so a step must be more than two overlapping marks can differ by. */
  const STEP = 100;
  const ABOVE_NAMES = 1000;
  const LEAST_URGENT = 9;

  Greenline.mapStacking = (incidents, staging) => {
    /** @param {IncidentMark} mark */
    const urgency = (mark) => {
      const { priority = LEAST_URGENT, alarmLevel = 0, state } = Greenline.boardPicture.incidents.get(mark.id) ?? {};
      return state === "FINISHED" ? 2 : 3 + (LEAST_URGENT - priority) * 10 + Math.min(alarmLevel, 9);
    };
    const ranked = [
      ...incidents.map((mark) => ({ mark, rank: mark.trackingOnly ? 0 : urgency(mark) })),
      ...staging.map((mark) => ({ mark, rank: 1 })),
    ].sort((a, b) => b.rank - a.rank);
    /** Marks at one point are listed under the most urgent. @type {Map<string, number>} */
    const taken = new Map();
    return ranked.map(({ mark, rank }) => {
      const point = `${mark.location.position.lat} ${mark.location.position.lon}`;
      const line = taken.get(point) ?? 0;
      taken.set(point, line + 1);
      return { mark, above: ABOVE_NAMES + rank * STEP, line };
    });
  };
})();
