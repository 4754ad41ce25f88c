// What the map draws. Names are set as text, never as markup.
(window.Greenline ??= {}).mapLayers = (map, read) => {
  "use strict";
  const PLACES_FROM_ZOOM = 12;
  const STREETS_FROM_ZOOM = 15;
  const NUMBERS_FROM_ZOOM = 18;
  const AROUND_DEGREES = 0.04;
  const LETTER_PX = 6.5;
  const LINE_PX = 15;
  const point = ({ lat, lon }) => L.latLng(lat, lon);

  function label(position, className, text, { href, title, above = 0, line = 0 } = {}) {
    const html = Object.assign(document.createElement(href ? "a" : "span"), { className, textContent: text });
    if (href) Object.assign(html, { href, tabIndex: -1 });
    if (title) html.title = title;
    if (line) html.classList.add("listed");
    if (line) html.style.marginTop = `${line * LINE_PX}px`;
    const icon = L.divIcon({ html, className: "", iconSize: [0, 0] });
    return L.marker(point(position), { icon, keyboard: false, interactive: Boolean(title), zIndexOffset: above,
      bubblingMouseEvents: !href });
  }

  /** Returns a test of whether a text still has room at a position, which also takes that room. */
  function freeRoom() {
    const taken = [];
    return (position, text, centred = true) => {
      const at = map.latLngToContainerPoint(point(position));
      const width = text.length * LETTER_PX;
      const left = centred ? at.x - width / 2 : at.x;
      const box = L.bounds([left, at.y - LINE_PX / 2], [left + width, at.y + LINE_PX / 2]);
      return !taken.some((other) => other.overlaps(box)) && taken.push(box) > 0;
    };
  }

  function streetLayers(streets, fits) {
    const doors = streets.flatMap((street) => street.doors);
    const middle = (street) => street.doors[street.doors.length >> 1].position;
    return [
      ...doors.map((door) => L.circleMarker(point(door.position), { className: "door", radius: 2, interactive: false })),
      ...streets.sort((a, b) => b.doors.length - a.doors.length)
        .filter((street) => fits(middle(street), street.name))
        .map((street) => label(middle(street), "name street", street.name)),
      ...doors.filter((door) => map.getZoom() >= NUMBERS_FROM_ZOOM && fits(door.position, door.number))
        .map((door) => label(door.position, "name number", door.number)),
    ];
  }

  /** Returns a function that puts layers in the place of those that it was last given. */
  function slot() {
    let group = L.layerGroup();
    return (layers) => {
      group.remove();
      group = L.layerGroup(layers).addTo(map);
    };
  }

  const names = slot();
  const streets = slot();
  const call = slot();
  let marks = new Map();

  return {
    point,

    /** Draws what does not move, and returns its extent. */
    ground({ chart, tiles }) {
      if (tiles) {
        const attribution = Object.assign(document.createElement("span"), { textContent: tiles.attribution }).innerHTML;
        L.tileLayer(tiles.url, { attribution, maxZoom: 19, referrerPolicy: "origin" }).addTo(map);
      }
      const outlinesFirst = chart.areas.sort((a, b) => (b.layer === "OUTLINE") - (a.layer === "OUTLINE"));
      const areas = outlinesFirst.map((area) =>
        L.polygon(L.GeoJSON.coordsToLatLngs(area.coordinates, 2), { className: area.layer, interactive: false }).addTo(map));

      // Where names would collide, the place with more stations around it is likely the larger.
      const around = ({ position }) => chart.stations
        .filter((it) => Math.hypot(it.position.lat - position.lat, it.position.lon - position.lon) < AROUND_DEGREES).length;
      const places = chart.places.map((it) => ({ ...it, size: around(it) })).sort((a, b) => b.size - a.size);
      let moves = 0;
      map.on("moveend", async () => {
        const move = ++moves;
        const view = map.getBounds();
        const close = map.getZoom() >= PLACES_FROM_ZOOM;
        const inView = (it) => view.contains(point(it.position));
        const fits = freeRoom();
        const named = (town) => places
          .filter((it) => it.town === town && inView(it) && fits(it.position, it.name))
          .map((it) => label(it.position, town ? "name town" : "name", it.name, { above: 100 }));
        names([
          ...named(true),
          ...chart.stations.filter(inView).map((it) =>
            label(it.position, "pin station", close && fits(it.position, it.name, false) ? it.name : "", { title: it.name })),
          ...(close ? named(false) : []),
        ]);
        const within = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()].map((side) => side.toFixed(5));
        const found = map.getZoom() < STREETS_FROM_ZOOM ? [] : await read(`map/streets?within=${within}`).catch(() => []);
        if (move === moves) streets(streetLayers(found, fits));
      });

      const extent = L.latLngBounds((chart.places.length ? chart.places : chart.stations).map((it) => point(it.position)));
      areas.forEach((area, i) => outlinesFirst[i].layer === "OUTLINE" && extent.extend(area.getBounds()));
      return extent;
    },

    /** With linkTo, a mark leads to its incident. */
    marks({ incidents, staging }, linkTo) {
      const placed = (it) => it.location.position;
      const rough = (it) => (it.location.approximate ? " ≈" : "");
      const wanted = Greenline.mapStacking(incidents.filter(placed), staging.filter(placed)).map(({ mark: it, above, line }) => {
        const options = { href: linkTo?.(it.incident ?? it.id), title: it.location.text, above, line };
        return it.eventType
          ? [placed(it), it.trackingOnly ? "pin tracked" : "pin incident", `#${it.id} ${it.eventType}${rough(it)}`, options]
          : [placed(it), "pin staging", "Staging", options];
      });
      const before = marks;
      marks = new Map(wanted.map((mark) => [JSON.stringify(mark), mark]));
      marks.forEach((mark, key) => marks.set(key, before.get(key) ?? label(...mark).addTo(map)));
      before.forEach((marker, key) => marks.has(key) || marker.remove());
    },

    call: (position) => call(position ? [label(position, "pin here", "This call", { above: 1_000_000 })] : []),
  };
};
