// Sounds for a timer that has just run out, and again each minute while any is overdue. Sample incidents are silent.
(() => {
  "use strict";
  const AGAIN_MS = 60_000;
  const RETRY_MS = 2000;
  /** Kept for the tab, so that a change of page neither sounds old timers as new nor puts off the next reminder. */
  const STORED = "overdue sounded";
  /** @type {{timers: string[], at: number}} */
  let sounded = JSON.parse(sessionStorage.getItem(STORED) ?? "null") ?? { timers: [], at: 0 };
  let reminder = 0;

  Greenline.soundOverdue = (overdue) => {
    // A timer stays the same one when one of its units answers.
    const timers = overdue.filter((it) => !it.sample)
      .flatMap((it) => (it.units.length ? it.units : [""]).map((unit) => JSON.stringify([it.kind, it.incident, unit, it.dueAt])));
    const due = timers.some((timer) => !sounded.timers.includes(timer)) || (timers.length > 0 && Math.abs(Date.now() - sounded.at) >= AGAIN_MS);
    // A tone that the browser would not play, as just after a page has loaded, is still owed.
    const owed = due && !Greenline.sound.tone();
    if (!owed) sounded = { timers, at: due ? Date.now() : sounded.at };
    sessionStorage.setItem(STORED, JSON.stringify(sounded));
    clearTimeout(reminder);
    if (timers.length) reminder = setTimeout(() => Greenline.soundOverdue?.(overdue), owed ? RETRY_MS : sounded.at + AGAIN_MS - Date.now());
  };
})();
