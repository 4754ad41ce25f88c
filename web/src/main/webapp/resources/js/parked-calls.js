// The calls that this tab has begun and the server has not confirmed. All but the one on the form are parked.
(() => {
  "use strict";
  const { tabStorage } = Greenline;
  /** @type {Set<() => void>} */
  const watchers = new Set();
  /** @type {string | undefined} */
  let onTheForm;

  /** @returns {CallDraft[]} */
  const stored = () => tabStorage.read("calls") ?? [];
  const changed = () => watchers.forEach((watcher) => watcher());

  Greenline.parkedCalls = {
    all: () => stored().filter((call) => call.id !== onTheForm),
    find: (id) => stored().find((call) => call.id === id),
    store(call) {
      tabStorage.write("calls", [...stored().filter((it) => it.id !== call.id), call]);
      changed();
    },
    forget(id) {
      tabStorage.write("calls", stored().filter((call) => call.id !== id));
      changed();
    },
    opened(id) {
      onTheForm = id;
      tabStorage.write("call on the form", id);
      changed();
    },
    toOpen() {
      const asked = new URLSearchParams(location.hash.slice(1)).get("parked");
      if (asked) history.replaceState(null, "", location.pathname + location.search);
      const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
      return asked ?? (arrival?.type === "reload" ? tabStorage.read("call on the form") : undefined);
    },
    resume(id) {
      if (Greenline.call && !Greenline.practice) Greenline.call.open(id);
      else Greenline.goTo(`${document.body.dataset.root}/incidents/call.xhtml#parked=${id}`);
    },
    watch(watcher) {
      watchers.add(watcher);
      watcher();
    },
  };
})();
