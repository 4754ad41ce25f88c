// A timer that runs out on the shared server would add buttons and reorder the board at a moment that no test chose.
// So a page shows only the overdue timers that its test gives it, unless the test asks for the server's.
(() => {
  const redraws = [];
  let live;

  window.testTimers = {
    /** Null stands for the server's. */
    overdue: [],
    show(overdue) {
      this.overdue = overdue;
      redraws.forEach((redraw) => redraw());
    },
  };

  function withTestTimers(draw) {
    let last;
    const redraw = () => last && draw({ ...last, whole: { ...last.whole, overdue: window.testTimers.overdue ?? last.whole.overdue } });
    redraws.push(redraw);
    return (message) => {
      last = message;
      redraw();
    };
  }

  Object.defineProperty((window.Greenline ??= {}), "live", {
    get: () => live,
    set(feed) {
      live = { ...feed, watch: (panel, draw) => feed.watch(panel, panel === "outstanding" ? withTestTimers(draw) : draw) };
    },
  });
})();
