// Opens the map and keeps it in step. Nothing is loaded until it is opened, and the page never waits for it.
addEventListener("load", () => {
  "use strict";
  const CLOSE_UP = 16;
  const ROUGHLY = 12;
  const PICKED = /\(?-?\d+\.\d+, ?-?\d+\.\d+\)?$/;
  const frame = document.getElementById("map");
  const hint = frame.querySelector(".hint");
  const { api, incident, script, styles } = frame.dataset;
  const field = document.getElementById(frame.dataset.field);
  const remembered = `map ${location.pathname}`;
  let map;
  let layers;
  let loading;
  let catchUp;
  let lastMarks;
  let shownCall;
  let named; // what a click last wrote into an empty field, which the next may replace
  let awaitedIncident = Number(incident);

  async function read(route) {
    const response = await fetch(`${api}/${route}`, { signal: AbortSignal.timeout(10000) });
    if (!response.ok) throw response;
    return response.json();
  }

  const load = (tag, properties) => new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })));

  async function build() {
    const [base] = await Promise.all(
      [read("map"), load("link", { rel: "stylesheet", href: styles }), load("script", { src: script })]);
    map = L.map(frame.querySelector(".canvas"), { keyboard: !field, maxZoom: 19, zoomSnap: 0.5, zoomAnimation: false });
    map.attributionControl.setPrefix(false);
    L.control.scale({ metric: false }).addTo(map);
    if (field) frame.querySelectorAll("a").forEach((control) => (control.tabIndex = -1));
    layers = Greenline.mapLayers(map, read);
    const extent = layers.ground(base);
    extent.isValid() ? map.fitBounds(extent) : map.fitWorld();
    hint.textContent = !extent.isValid() ? "The map is drawn from places and boundaries, and there are none yet."
      : field ? "Click to place the call there." : "Click a point to see its agency, region and SRA status.";
    map.on("click", ({ latlng }) => pick(latlng.wrap()));
    // A map that was built while it was hidden had no size to be fitted to.
    let fitted = map.getContainer().clientWidth > 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (!frame.open || !contentRect.width) return;
      map.invalidateSize();
      if (!fitted && extent.isValid()) map.fitBounds(extent);
      fitted = true;
    }).observe(map.getContainer());
    catchUp = Greenline.live.watch("marks", drawMarks);
    Greenline.boardPicture.watch(({ incidents }) => incidents.length && lastMarks && drawMarks({ whole: lastMarks }));
  }

  function drawMarks({ whole: marks }) {
    lastMarks = marks;
    if (!frame.open) return;
    layers.marks(marks, field ? null : (id) => `${document.body.dataset.root}/incidents/incident.xhtml?id=${id}`);
    const own = [...marks.incidents.filter((it) => it.id === awaitedIncident),
      ...marks.staging.filter((it) => it.incident === awaitedIncident)].flatMap((it) => it.location.position ?? []);
    if (own.length) {
      map.fitBounds(own.map(layers.point), { maxZoom: ROUGHLY, padding: [50, 50] });
      awaitedIncident = 0;
    }
  }

  /** The field gets the point at once, so that Enter may follow; a name for it is added if the field is still so. */
  async function pick({ lat, lng }) {
    const point = `${lat.toFixed(5)}, ${lng.toFixed(5)}`;
    const words = field?.value === named ? "" : field?.value.replace(PICKED, "").trim();
    const write = (text) => {
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    };
    if (field) {
      write(words ? `${words} (${point})` : point);
      field.focus();
    }
    const found = await read(`locations?q=${encodeURIComponent(point)}`).catch(() => ({}));
    if (!field) {
      const { place, agency, region, sra } = found;
      hint.textContent = [point, place && `near ${place}`, agency, region && `Region ${region}`, sra && "SRA"]
        .filter(Boolean).join(" · ");
    } else if (field.value === point && found.place) {
      named = `Near ${found.place} (${point})`;
      write(named);
    }
  }

  /** Follows what is typed, but leaves the view alone when the point was picked from it. */
  function showCall() {
    const { lat, lon, rough } = document.getElementById("call-position")?.dataset ?? {};
    if (!layers || !frame.open || shownCall === `${lat} ${lon}`) return;
    shownCall = `${lat} ${lon}`;
    const position = lat ? { lat: Number(lat), lon: Number(lon) } : null;
    layers.call(position);
    if (!position) return;
    const picked = PICKED.test(field.value) && map.getBounds().contains(layers.point(position));
    if (!picked) map.setView(layers.point(position), rough === "true" ? ROUGHLY : CLOSE_UP, { animate: false });
  }

  frame.addEventListener("toggle", async () => {
    localStorage.setItem(remembered, frame.open);
    if (!frame.open) return;
    try {
      catchUp?.();
      await (loading ??= build());
      showCall();
    } catch {
      loading = undefined;
      hint.textContent = "The map could not be loaded. Close it and open it to try again.";
    }
  });
  document.addEventListener("call-placed", showCall);
  frame.open = Boolean(document.body.dataset.window) || (localStorage.getItem(remembered) ?? String(!field && !incident)) === "true";
});
