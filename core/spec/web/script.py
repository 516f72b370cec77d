"""The web page's script, which draws the map. It puts users' text into the page only as text."""

SCRIPT = """
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  if (!data || !byId("canvas")) return;
  const canvas = byId("canvas"), pen = canvas.getContext("2d");
  const PIXELS_PER_MM = 3.8, REACH = 14, INK = "#222222";
  const view = { x: 0, y: 0, scale: 1, whole: 1, width: 0, height: 0 };
  const pointers = new Map();
  let map, picked = null, isDue = false, dragged = 0;

  const make = (tag, parent, text = "") =>
    parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  const onScreen = ([x, y]) => [x * view.scale + view.x, y * view.scale + view.y];

  function middle(shape) {
    const path = shape[0], last = path.length / 2 - 1;
    const a = 2 * Math.floor(last / 2), b = 2 * Math.ceil(last / 2);
    return [(path[a] + path[b]) / 2, (path[a + 1] + path[b + 1]) / 2];
  }

  function outline(paths) {
    const all = new Path2D();
    for (const path of paths) {
      all.moveTo(path[0], path[1]);
      for (let i = 2; i < path.length; i += 2) all.lineTo(path[i], path[i + 1]);
    }
    return all;
  }

  // Sorts a part's features into its classes, the first time that it is shown.
  function prepare(part) {
    if (part.isReady) return;
    const shapes = data.layers[part.layer].shapes;
    for (const each of part.classes) each.members = [];
    shapes.forEach((shape, n) => {
      const own = part.classes[part.of ? part.of[n] : 0];
      if (own && shape.length) own.members.push(n);
    });
    for (const each of part.classes) {
      each.kind = each.shape || part.kind || "line";
      if (each.kind === "line" || each.kind === "area") {
        each.path = outline(each.members.flatMap((n) => shapes[n]));
      } else each.points = each.members.map((n) => middle(shapes[n]));
    }
    part.isReady = true;
  }

  function mark(on, kind, x, y, r) {
    if (kind === "dot" || kind === "circle") { on.moveTo(x + r, y); on.arc(x, y, r, 0, 7); return; }
    if (kind === "cross2") {
      on.moveTo(x - r, y - r); on.lineTo(x + r, y + r);
      on.moveTo(x - r, y + r); on.lineTo(x + r, y - r);
      return;
    }
    const [sides, turn] = { triangle: [3, -0.25], diamond: [4, 0], hexagon: [6, 0] }[kind]
      || [4, 0.125];
    const reach = turn === 0.125 ? 1.35 * r : 1.1 * r;
    for (let n = 0; n <= sides; n++) {
      const angle = 2 * Math.PI * (turn + n / sides);
      on[n ? "lineTo" : "moveTo"](x + reach * Math.cos(angle), y + reach * Math.sin(angle));
    }
  }

  function paintMarks(on, look, points, r) {
    on.fillStyle = look.colour;
    on.strokeStyle = look.kind === "dot" ? "#5c6975" : INK;
    on.lineWidth = look.kind === "cross2" ? 2.5 : look.kind === "dot" ? 0.5 : 1;
    for (const [x, y] of points) {
      if (x < -r || y < -r || x > view.width + r || y > view.height + r) continue;
      if (r < 2.2) { on.fillRect(x - r, y - r, 2 * r, 2 * r); continue; }
      on.beginPath();
      mark(on, look.kind, x, y, r);
      on.fill();
      on.stroke();
    }
  }

  function inWorld(paint) {
    pen.save();
    pen.translate(view.x, view.y);
    pen.scale(view.scale, view.scale);
    paint();
    pen.restore();
  }

  function stroke(path, colour, width, isDashed) {
    pen.strokeStyle = colour;
    pen.lineWidth = width / view.scale;
    pen.setLineDash(isDashed ? [8 / view.scale, 6 / view.scale] : []);
    inWorld(() => pen.stroke(path));
    pen.setLineDash([]);
  }

  function fill(path, colour) {
    pen.fillStyle = colour;
    inWorld(() => pen.fill(path, "evenodd"));
  }

  function paintLabels() {
    const taken = [10, 40, 70, 100].map((top) => [view.width - 50, top, 50]);  // the buttons
    const size = view.width < 500 ? 11 : 13, h = size + 6;
    pen.font = `600 ${size}px system-ui, sans-serif`;
    for (const part of [...map.parts].reverse()) {
      for (const [n, text] of part.labels || []) {
        const shape = data.layers[part.layer].shapes[n];
        if (!shape.length) continue;
        const [x, y] = onScreen(middle(shape)), w = pen.measureText(text).width + 8;
        const isFree = ([a, b]) => a >= 0 && b >= 0 && a + w <= view.width && b + h <= view.height
          && taken.every(([c, d, v]) => a > c + v || a + w < c || Math.abs(b - d) > h);
        const spot = [-30, 12, -52, 34].flatMap((dy) => [[x + 12, y + dy], [x - 12 - w, y + dy]])
          .find(isFree);
        if (!spot) continue;
        const [a, b] = spot;
        taken.push([a, b, w]);
        pen.strokeStyle = INK; pen.lineWidth = 1; pen.fillStyle = "#ffffff";
        pen.beginPath(); pen.moveTo(x, y); pen.lineTo(a > x ? a : a + w, b + h / 2); pen.stroke();
        pen.fillRect(a, b, w, h); pen.strokeRect(a, b, w, h);
        pen.fillStyle = INK; pen.fillText(text, a + 4, b + size + 1);
      }
    }
  }

  function paintScale() {
    const [perUnit, unit] = data.bar;
    if (!perUnit) return;
    const most = 130 / view.scale / perUnit, power = 10 ** Math.floor(Math.log10(most));
    const length = power * [5, 2, 1].find((n) => n * power <= most), y = view.height - 10;
    pen.fillStyle = INK;
    pen.fillRect(10, y, length * perUnit * view.scale, 2);
    pen.font = "12px system-ui, sans-serif";
    pen.fillText(`${length.toLocaleString(document.documentElement.lang)} ${unit}`, 10, y - 5);
  }

  function paint() {
    isDue = false;
    pen.clearRect(0, 0, view.width, view.height);
    for (const [isArea, path] of backdrop) {
      if (isArea) fill(path, "#6b625018");
      stroke(path, isArea ? "#ddd8cf" : "#d9d4ca", isArea ? 0.7 : 2.5);
    }
    // Symbols that were made small to stay apart grow back as the map is enlarged.
    const room = Math.min(1, Math.min(view.width, view.height) / 560);
    const growth = Math.min(1.2, data.scale * room * (view.scale / view.whole) ** 0.6);
    for (const part of map.parts) {
      for (const look of [...part.classes].reverse()) {
        const size = look.mm * PIXELS_PER_MM;
        if (look.kind === "area") fill(look.path, look.colour + "99");
        const width = Math.max(1, size * growth ** 0.5);
        if (look.path) stroke(look.path, look.colour, width, look.dashed);
        else {
          const r = Math.max(1.2, size * growth ** (look.kind === "dot" ? 1 : 0.3) / 2);
          paintMarks(pen, look, look.points.map(onScreen), r);
        }
      }
    }
    if (picked) {
      const [x, y] = onScreen(middle(picked));
      stroke(outline(picked), INK, 4);
      pen.lineWidth = 2; pen.beginPath(); mark(pen, "dot", x, y, 12); pen.stroke();
    }
    paintLabels();
    paintScale();
  }

  function redraw() {
    if (!isDue) requestAnimationFrame(paint);
    isDue = true;
  }

  function showMap(number) {
    map = data.maps[number];
    map.parts.forEach(prepare);
    byId("legend").replaceChildren();
    for (const look of map.parts.flatMap((part) => part.classes)) {
      if (!look.label || !look.members.length) continue;
      const entry = make("span", byId("legend"));
      const on = Object.assign(make("canvas", entry), { width: 48, height: 36 }).getContext("2d");
      on.scale(2, 2);
      on.fillStyle = look.colour;
      const thick = look.kind === "area" ? 14 : Math.max(1.5, look.mm * PIXELS_PER_MM);
      if (look.path) on.fillRect(0, 9 - thick / 2, 24, thick);
      else paintMarks(on, look, [[12, 9]], Math.min(6, look.mm * PIXELS_PER_MM / 2));
      if (look.dashed) on.clearRect(9, 0, 6, 18);
      entry.append(look.label);
    }
    byId("note").textContent = map.note;
    redraw();
  }

  function showFigures(name, n) {
    const layer = data.layers[name], box = byId("figures");
    picked = layer ? layer.shapes[n] : null;
    box.hidden = !layer;
    box.replaceChildren();
    if (layer) {
      const table = make("table", box);
      make("th", make("tr", table), layer.ids[n]).colSpan = 2;
      layer.cells[n].forEach((text, column) => {
        if (!text) return;
        const row = make("tr", table);
        make("td", row, layer.names[column]);
        make("td", row, text).className = "n";
      });
    }
    redraw();
  }

  function distance(shape, x, y) {
    let least = Infinity;
    for (const path of shape) {
      for (let i = 0; i === 0 || i < path.length - 2; i += 2) {
        const ax = path[i], ay = path[i + 1];
        const dx = (path[i + 2] ?? ax) - ax, dy = (path[i + 3] ?? ay) - ay;
        const along = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1);
        const share = Math.max(0, Math.min(1, along));
        least = Math.min(least, Math.hypot(ax + share * dx - x, ay + share * dy - y));
      }
    }
    return least;
  }

  // The nearest feature. A point counts as nearer than the pipes that end at it.
  function pick(left, top) {
    const x = (left - view.x) / view.scale, y = (top - view.y) / view.scale;
    let best = { gap: REACH };
    for (const part of map.parts) {
      const shapes = data.layers[part.layer].shapes;
      for (const look of part.classes) {
        for (const n of look.members) {
          let gap = distance(shapes[n], x, y) * view.scale - (look.shape ? 8 : look.points ? 4 : 0);
          if (look.kind === "area" && gap >= REACH && isInside(shapes[n], x, y)) gap = REACH - 1;
          if (gap < best.gap) best = { gap, name: part.layer, n };
        }
      }
    }
    showFigures(best.name, best.n);
  }

  function isInside(shape, x, y) {
    return pen.isPointInPath(outline(shape), x * devicePixelRatio, y * devicePixelRatio, "evenodd");
  }

  function find(text) {
    const wanted = text.trim().toLowerCase();
    const names = [...map.parts.map((part) => part.layer).reverse(), ...Object.keys(data.layers)];
    for (const name of wanted ? names : []) {
      const { ids, shapes } = data.layers[name];
      const n = ids.findIndex((id, i) => String(id).toLowerCase() === wanted && shapes[i].length);
      if (n < 0) continue;
      const [x, y] = middle(shapes[n]);
      view.scale = Math.max(view.scale, view.whole / data.scale);
      view.x = view.width / 2 - x * view.scale;
      view.y = 0.65 * view.height - y * view.scale;
      showFigures(name, n);
      return true;
    }
    return !wanted;
  }

  function zoom(factor, x = view.width / 2, y = view.height / 2) {
    const scale = Math.max(view.whole / 2, Math.min(view.whole * 300, view.scale * factor));
    view.x = x - (x - view.x) * scale / view.scale;
    view.y = y - (y - view.y) * scale / view.scale;
    view.scale = scale;
    redraw();
  }

  function move(dx, dy) {
    view.x += dx;
    view.y += dy;
    redraw();
  }

  function showAll() {
    const [width, height] = data.size;
    view.scale = view.whole = 0.92 * Math.min(view.width / width, view.height / height);
    view.x = (view.width - width * view.scale) / 2;
    view.y = (view.height - height * view.scale) / 2;
    redraw();
  }

  // A phone changes the height as its bars come and go, and that must not undo a zoom.
  function resize() {
    const isWider = view.width !== canvas.clientWidth;
    view.width = canvas.clientWidth;
    view.height = canvas.clientHeight;
    canvas.width = view.width * devicePixelRatio;
    canvas.height = view.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (isWider) showAll(); else redraw();
  }

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    dragged = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
  };
  canvas.onpointermove = (event) => {
    const was = pointers.get(event.pointerId), now = [event.offsetX, event.offsetY];
    if (!was) return;
    const other = [...pointers.values()].find((each) => each !== was);
    const gap = (from) => Math.hypot(from[0] - other[0], from[1] - other[1]) || 1;
    pointers.set(event.pointerId, now);
    dragged += Math.hypot(now[0] - was[0], now[1] - was[1]);
    if (other) zoom(gap(now) / gap(was), ...other);
    else move(now[0] - was[0], now[1] - was[1]);
  };
  canvas.onpointerup = (event) => {
    if (pointers.delete(event.pointerId) && dragged < 6) pick(event.offsetX, event.offsetY);
  };
  canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 33 : 1);
    zoom(2 ** (-pixels / 250), event.offsetX, event.offsetY);
  }, { passive: false });
  canvas.onkeydown = (event) => {
    const act = {
      ArrowLeft: () => move(60, 0), ArrowRight: () => move(-60, 0),
      ArrowUp: () => move(0, 60), ArrowDown: () => move(0, -60),
      "+": () => zoom(1.6), "-": () => zoom(1 / 1.6), Escape: () => showFigures(),
    }[event.key];
    if (act && !event.ctrlKey && !event.metaKey) { event.preventDefault(); act(); }
  };
  byId("closer").onclick = () => zoom(1.6);
  byId("further").onclick = () => zoom(1 / 1.6);
  byId("whole").onclick = showAll;
  byId("choice").onchange = (event) => showMap(event.target.selectedIndex);
  byId("find").onchange = ({ target }) => target.setAttribute("aria-invalid", !find(target.value));
  onbeforeprint = () => document.querySelectorAll("details").forEach((x) => { x.open = true; });

  const backdrop = data.backdrop.map(([isArea, paths]) => [isArea, outline(paths)]);
  for (const each of data.maps) make("option", byId("choice"), each.title);
  canvas.style.aspectRatio = data.size.join(" / ");
  resize();
  new ResizeObserver(resize).observe(canvas);
  showMap(0);
})();
"""
