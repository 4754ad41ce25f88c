// The connection that tells this screen what changed. It reconnects by itself, and says so while it is down.
(() => {
  "use strict";
  const BEAT_MS = 1000;
  const STALE_MS = 4000;
  const RETRY_MS = 1000;
  const TOGETHER_MS = 15; // the messages of one commit arrive within this
  const REASONS = {
    401: "You are signed out. Reload the page to sign in; a call being typed is kept.",
    503: "The database does not answer, so nothing can be saved. Work on paper until this screen is live again.",
  };

  const lamp = document.getElementById("live");
  const banner = document.getElementById("stale");
  const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium", timeZone: lamp.dataset.zone });
  const readers = [];
  let socket = null;
  let connected = false;
  let unanswered = 0;
  let liveAt = Date.now();
  let refusal = 0; // the status of the last request that failed

  function show() {
    const live = connected && readers.every((reader) => !reader.failing);
    if (live) liveAt = Date.now();
    const label = live ? "Live" : "Not live";
    if (lamp.textContent !== label) lamp.textContent = label;
    lamp.className = live ? "badge info" : "badge danger";
    document.body.classList.toggle("stale", !live);
    const warning = live ? "" : `This screen is stale: nothing has reached it since ${clock.format(liveAt)}. `
      + (REASONS[refusal] ?? "Reconnecting…");
    if (banner.textContent !== warning) banner.textContent = warning;
    banner.hidden = live;
  }

  function connect() {
    const url = new URL(lamp.dataset.feed, location.href);
    url.protocol = url.protocol.replace("http", "ws");
    socket = new WebSocket(url);
    unanswered = 0;
    socket.onmessage = ({ data }) => {
      unanswered = 0;
      if (data === "ready") {
        connected = true;
        refusal = 0;
        readers.forEach((reader) => reader.want(null));
      } else if (data === "bye") {
        drop();
      } else if (data !== "beat") {
        const change = JSON.parse(data);
        readers.filter((reader) => reader.topics.includes(change.topic)).forEach((reader) => reader.want(change));
      }
      show();
    };
    socket.onclose = drop;
  }

  function drop() {
    socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
    connected = false;
    show();
    setTimeout(connect, RETRY_MS);
    // A browser does not say why a socket was refused.
    fetch(lamp.dataset.probe).then((response) => response.status, () => 0).then((status) => {
      refusal = status;
      show();
    });
  }

  // Counts beats rather than time, since a hidden tab's timers run late through no fault of the connection.
  setInterval(() => {
    if (!socket) return;
    if (++unanswered * BEAT_MS > STALE_MS) drop();
    else if (socket.readyState === WebSocket.OPEN) socket.send("beat");
  }, BEAT_MS);

  /**
   * Calls read(changes) after each change under one of the topics; "dispatch" covers incidents and units.
   * Makes one call at a time, so that an old answer never overwrites a newer one.
   * Changes is {incidents, units}, two sets of ids, or null when everything must be read again.
   * A reader that is not the screen's main work gives LATER as its delay, so that the server does every board first.
   * Returns a function that asks for such a reading.
   */
  function follow(read, topics = ["dispatch"], delay = TOGETHER_MS) {
    let pending; // undefined when there is nothing to read
    let reading = false;
    const reader = {
      topics,
      failing: false,
      async want(change) {
        if (pending === undefined) pending = { incidents: new Set(), units: new Set() };
        if (change === null) pending = null;
        change?.incidents.forEach((id) => pending?.incidents.add(id));
        change?.units.forEach((id) => pending?.units.add(id));
        if (reading) return;
        reading = true;
        while (pending !== undefined) {
          await new Promise((resume) => setTimeout(resume, reader.failing ? RETRY_MS : delay));
          const changes = pending;
          pending = undefined;
          try {
            await read(changes);
            reader.failing = false;
          } catch (failure) {
            reader.failing = true;
            refusal = failure?.status;
            pending = null;
          }
          show();
        }
        reading = false;
      },
    };
    readers.push(reader);
    if (connected) reader.want(null);
    return () => reader.want(null);
  }

  (window.Greenline ??= {}).live = { follow, LATER: 300 };
  connect();
})();
