// The connection that tells this screen what changed. It reconnects by itself, and says so while it is down.
(() => {
  "use strict";
  const BEAT_MS = 1000;
  const STALE_MS = 4000;
  const RETRY_MS = 1000;
  const TOGETHER_MS = 15; // the messages of one commit arrive within this
  const REASONS = {
    401: "You are signed out. Reload the page to sign in; a call being typed is kept.",
    403: "This account may no longer see this screen. Reload it.",
    503: "The database does not answer, so nothing can be saved. Work on paper until this screen is live again.",
  };

  const lamp = document.getElementById("live");
  const banner = document.getElementById("stale");
  const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium", timeZone: lamp.dataset.zone });
  const followers = [];
  let socket = null;
  let connected = false;
  let heardAt = 0; // the last greeting or echo; other messages may come while the server's readings hang
  let askedAt = null; // the oldest heartbeat, or the connection, that has had no answer
  let nextBeat;
  let deadline;
  let liveAt = Date.now();
  let refusal = 0; // the status of the last request that failed

  /** Also counts a clock that was set back, so that it cannot hide a silence. */
  const isLongAgo = (time) => Math.abs(Date.now() - time) > STALE_MS;

  function show() {
    const live = connected && !isLongAgo(heardAt) && followers.every((follower) => !follower.failing && !(follower.readingSince && isLongAgo(follower.readingSince)));
    // Being let in is not enough: the screen is as it was until what it asked for has come.
    if (live && followers.some((follower) => follower.answeredOn !== socket)) return;
    if (live) [liveAt, refusal] = [heardAt, 0];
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
    askedAt = Date.now();
    beatSoon();
    socket.onopen = beat; // the server greets sooner when it is spoken to
    socket.onmessage = ({ data }) => {
      if (data === "ready" || data === "beat") heard();
      if (data === "ready") {
        connected = true;
        followers.forEach((follower) => follower.ask());
      } else if (data === "bye") {
        drop();
      } else if (data !== "beat") {
        const message = JSON.parse(data);
        followers.filter(({ names }) => names.includes(message.topic ?? message.panel)).forEach((follower) => {
          follower.answeredOn = socket;
          follower.hear(message);
        });
      }
      show();
    };
    socket.onclose = drop;
  }

  /** A hidden tab's repeating timers run once a minute, but those set from a message keep their time. */
  function heard() {
    [heardAt, askedAt] = [Date.now(), null];
    beatSoon();
    clearTimeout(deadline);
    deadline = setTimeout(beat, STALE_MS + BEAT_MS / 2);
  }

  function beatSoon() {
    clearTimeout(nextBeat);
    nextBeat = setTimeout(beat, BEAT_MS);
  }

  /** A late timer is no fault of the connection, so only an unanswered heartbeat ends it. */
  function beat() {
    if (!socket) return;
    if (askedAt !== null && isLongAgo(askedAt)) return drop();
    askedAt ??= Date.now();
    if (socket.readyState === WebSocket.OPEN) socket.send("beat");
    if (connected) show();
    beatSoon();
  }

  function drop() {
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
    connected = false;
    show();
    setTimeout(connect, RETRY_MS);
    askWhy();
  }

  /** A browser does not say why a socket was refused. */
  function askWhy() {
    fetch(lamp.dataset.probe).then((response) => response.status, () => 0).then((status) => {
      refusal = status;
      show();
    });
  }

  // Signing out ends the feed, which is no cause for a warning on the page that is being left.
  document.querySelector("form[action$='/sign-out']")?.addEventListener("submit", () => {
    if (socket) socket.onmessage = socket.onclose = null;
  });

  document.addEventListener("visibilitychange", beat);

  /** The server answers each name at once, and again at each change. */
  function enrol(names, hear) {
    const follower = { names, hear, failing: false, ask: () => connected && names.forEach((name) => socket.send(name)) };
    followers.push(follower);
    follower.ask();
    return follower;
  }

  /**
   * Calls draw({at, whole, change}) with a panel that the server sends: first whole, and then whenever it changes.
   * Returns a function that asks for it whole again.
   */
  function watch(panel, draw) {
    let wholeOn;
    const follower = enrol([panel], (message) => {
      if (message.whole || message.change) {
        // A change is of no use without the whole, which is on its way.
        if (!message.whole && (follower.failing || wholeOn !== socket)) return;
        wholeOn = socket;
        follower.failing = true; // stays so if the drawing throws
        draw(message);
        follower.failing = false;
      } else {
        follower.failing = true;
        askWhy();
        clearTimeout(follower.retry);
        follower.retry = setTimeout(follower.ask, RETRY_MS);
      }
    });
    return follower.ask;
  }

  /**
   * Calls read(changes) after each change under one of the topics; "dispatch" covers incidents and units.
   * Makes one call at a time, so that an old answer never overwrites a newer one.
   * Changes is {incidents, units}, two sets of ids, or null when everything must be read again.
   * Returns a function that asks for such a reading.
   */
  function follow(read, topics = ["dispatch"]) {
    let pending; // undefined when there is nothing to read
    let reading = false;
    const follower = enrol(topics, want);
    document.addEventListener("manual-changed", () => want());

    async function want({ incidents, units } = {}) {
      if (pending === undefined) pending = { incidents: new Set(), units: new Set() };
      if (!incidents) pending = null;
      incidents?.forEach((id) => pending?.incidents.add(id));
      units?.forEach((id) => pending?.units.add(id));
      if (reading) return;
      reading = true;
      while (pending !== undefined) {
        await new Promise((resume) => setTimeout(resume, follower.failing ? RETRY_MS : TOGETHER_MS));
        const changes = pending;
        pending = undefined;
        follower.readingSince = Date.now();
        try {
          await read(changes);
          follower.failing = false;
        } catch (failure) {
          follower.failing = true;
          refusal = failure?.status;
          pending = null;
        }
        follower.readingSince = undefined;
        show();
      }
      reading = false;
    }
    return () => want();
  }

  (window.Greenline ??= {}).live = { watch, follow };
  connect();
})();
