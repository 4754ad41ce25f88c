// The order of the board's incidents.
(() => {
  "use strict";
  /** However much else needs attention, a second or greater alarm comes straight after this many. */
  const BEFORE_GREATER_ALARMS = 3;

  const urgent = (/** @type {BoardIncident} */ it) => it.tasks.some((task) => task.urgent);
  const waiting = (/** @type {BoardIncident} */ it) => it.state === "WAITING" && !it.trackingOnly;
  const greaterAlarm = (/** @type {BoardIncident} */ it) => it.alarmLevel > 1 && it.state === "ACTIVE";
  const lateOnes = (/** @type {Overdue[]} */ overdue) => new Set(overdue.map((it) => it.incident));

  Greenline.boardOrder = {
    sorted(incidents, { emergencies, overdue }) {
      const late = lateOnes(overdue);
      const withoutHelp = lateOnes(overdue.filter((it) => it.kind === "WAITING_CALL" || it.kind === "HOLD_ENDED"));
      /** @param {BoardIncident} it */
      const rank = (it) => {
        if (emergencies.some(({ incident }) => incident === it.id)) return -2;
        if (withoutHelp.has(it.id)) return -1;
        if (late.has(it.id) || waiting(it) || urgent(it)) return 0;
        return it.state === "FINISHED" ? 3 : it.state === "HELD" ? 2 : 1;
      };
      const all = incidents.toSorted((a, b) => rank(a) - rank(b) || a.priority - b.priority || b.alarmLevel - a.alarmLevel
        || Number(waiting(b)) - Number(waiting(a)) || Date.parse(a.openedAt) - Date.parse(b.openedAt) || a.id - b.id);
      const rest = all.slice(BEFORE_GREATER_ALARMS);
      return [...all.slice(0, BEFORE_GREATER_ALARMS), ...rest.filter(greaterAlarm), ...rest.filter((it) => !greaterAlarm(it))];
    },

    summary(incidents, overdue) {
      const late = lateOnes(overdue);
      const counts = { overdue: incidents.filter((it) => late.has(it.id)), waiting: incidents.filter(waiting), urgent: incidents.filter(urgent) };
      return Object.entries(counts).filter(([, those]) => those.length).map(([word, those]) => `${those.length} ${word}`).join(" · ");
    },
  };
})();
