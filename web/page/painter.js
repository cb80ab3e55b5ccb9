/** @import { Scene } from "./scene.js" */

// The colors differ in lightness wherever they differ in meaning.
const ink = "#1b1f2a", pencil = "#5b606b", faint = "#a9aeb8", paper = "#fbfaf7", tint = "#d5dcea";
const orange = "#e86a00", blue = "#0a58c8", violet = "#8a1fb0";

/** How far a terminal stands from the grid. @param {number} step */
export const rayLength = (step) => Math.max(step * 0.9, 24);

/** @param {number} step */
const terminalSize = (step) => Math.min(Math.max(step / 2.6, 10), 24);

/** Paints one frame of a scene. */
export class Painter {
  /** @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {Camera} camera @param {Layers} layers */
  constructor(pen, scene, camera, layers) {
    this.pen = pen;
    this.scene = scene;
    this.camera = camera;
    this.layers = layers;
  }

  /** Returns x and y on the canvas. The rim keeps its width when the grid is tiny. @param {Place} place @param {number} out @returns {[number, number]} */
  at(place, out = 0.5) {
    const { x, y, step } = this.camera, [dy, dx] = this.scene.outward(place), rim = out * rayLength(step);
    return [x + ((place[1] - dx) * step) / 2 + dx * rim, y + ((place[0] - dy) * step) / 2 + dy * rim];
  }

  /** @param {number} width @param {number} height @param {HTMLCanvasElement} shading @param {Place | undefined} selected */
  paint(width, height, shading, selected) {
    const { pen, scene, camera: { x, y, step } } = this, view = scene.view, close = step >= 18;
    Object.assign(pen, { fillStyle: paper, lineCap: "round", lineJoin: "round", textAlign: "center", textBaseline: "middle" });
    pen.fillRect(0, 0, width, height);
    /** @type {Place[]} The places in sight, once they are large enough to draw one by one. */
    const places = [];
    if (close) {
      const first = scene.nearest((-2 * y) / step - 2, (-2 * x) / step - 2), last = scene.nearest((2 * (height - y)) / step + 2, (2 * (width - x)) / step + 2);
      for (let r = first[0]; r <= last[0]; r++) for (let c = first[1]; c <= last[1]; c++) places.push([r, c]);
    } else {
      pen.imageSmoothingEnabled = step < 1;
      pen.drawImage(shading, x - step / 2, y - step / 2, view.Cols * step, view.Rows * step);
      pen.strokeStyle = pencil;
      pen.lineWidth = 1;
      pen.strokeRect(x - step / 2, y - step / 2, view.Cols * step, view.Rows * step);
      places.push(...view.Terminals.map((t) => view.Rays[t.Ray - 1]));
    }
    const points = places.filter(([r, c]) => ((r | c) & 1) === 0);
    for (const point of points) if (scene.color(point)) this.box(this.at(point), step + 0.5, step + 0.5, tint);
    for (const place of places) this.edge(place);
    this.lines(view.Cut.map((c) => [this.at(c.From), this.at(c.To)]), orange, Math.min(2 + step / 8, 6));
    if (this.layers.paths) this.paths();
    for (const place of places) this.labels(place);
    for (const point of points) this.disc(this.at(point), Math.min(step / 6, 11), scene.color(point) ? ink : "#fff");
    if (selected) {
      const link = scene.link(selected), [cx, cy] = this.at(selected, link ? 1 : 0.5), r = link?.ray ? terminalSize(step) / 2 + 4 : 17;
      pen.setLineDash([4, 5]);
      this.lines([[[cx - r, cy - r], [cx + r, cy - r], [cx + r, cy + r], [cx - r, cy + r], [cx - r, cy - r]]], blue, 2);
      pen.setLineDash([]);
    }
  }

  /** Draws the edge or ray at a place, and its flow as an arrow. @param {Place} place */
  edge(place) {
    const link = this.scene.link(place), [r, c] = place;
    if (!link) return;
    const [from, to] = link.ray ? [this.at(place, 1), this.at(place, 0)] : [this.at([r & ~1, c & ~1]), this.at([r + (r & 1), c + (c & 1)])];
    this.lines([[from, to]], link.weight === undefined ? faint : pencil, link.weight === undefined ? 1 : 1.5);
    if (!this.layers.flow || link.flow === 0) return;
    const [a, b] = link.flow > 0 ? [from, to] : [to, from], size = Math.min(this.camera.step / 7, 8);
    const dx = Math.sign(b[0] - a[0]) * size, dy = Math.sign(b[1] - a[1]) * size, x = b[0] + (a[0] - b[0]) / 6, y = b[1] + (a[1] - b[1]) / 6;
    this.lines([[a, b], [[x - dx - dy * 0.8, y - dy - dx * 0.8], [x, y], [x - dx + dy * 0.8, y - dy + dx * 0.8]]], blue, 2.5);
  }

  /** Draws a weight, and a ray's terminal and number, as far as there is room. @param {Place} place */
  labels(place) {
    const link = this.scene.link(place), step = this.camera.step;
    if (!link) return;
    if (link.weight !== undefined) {
      const text = this.layers.flow ? `${Math.abs(link.flow)}/${link.weight}` : String(link.weight);
      const size = Math.min(15, step / 3.2, (step * 0.62) / (0.58 * text.length)), width = text.length * size * 0.58 + 4, center = this.at(place);
      if (size >= 8) {
        const cut = this.scene.cut.has(String(place));
        if (cut) this.box(center, width + 6, size + 9, orange);
        this.box(center, width + 1, size + 4, cut ? "#fff" : !link.ray && this.scene.color(place) ? tint : paper);
        this.text(center, text, size, ink, cut);
      }
    }
    if (!link.ray) return;
    const end = this.at(place, 1), size = terminalSize(step), [dy, dx] = this.scene.outward(place);
    if (link.color === undefined) {
      this.box(end, size + 4, size, paper);
      if (step >= 24) this.text(end, String(link.ray), Math.min(step / 2.8, 13), pencil);
      return;
    }
    this.box(end, size, size, ink);
    if (!link.color) this.box(end, size - 4, size - 4, "#fff");
    if (step >= 24 || this.scene.view.Terminals.length <= 12) {
      const text = String(link.ray);
      this.text([end[0] + dx * (size / 2 + 8 + 4 * text.length), end[1] + dy * (size / 2 + 13)], text, 13, ink, true);
    }
  }

  paths() {
    const paths = this.scene.view.Paths.map((path) => path.Faces.map((face) => this.at(face)));
    this.pen.setLineDash([2, 7]);
    this.lines(paths, violet, Math.min(3 + this.camera.step / 8, 7));
    this.pen.setLineDash([]);
    paths.forEach((path, i) => {
      for (const end of [path[0], path[path.length - 1]]) {
        this.disc(end, 10, violet);
        this.text(end, String(i + 1), 12, "#fff", true);
      }
    });
  }

  /** @param {[number, number][][]} lines @param {string} color @param {number} width */
  lines(lines, color, width) {
    const pen = Object.assign(this.pen, { strokeStyle: color, lineWidth: width });
    pen.beginPath();
    for (const line of lines) line.forEach(([x, y], i) => (i ? pen.lineTo(x, y) : pen.moveTo(x, y)));
    pen.stroke();
  }

  /** @param {[number, number]} center @param {number} width @param {number} height @param {string} color */
  box([x, y], width, height, color) {
    this.pen.fillStyle = color;
    this.pen.fillRect(x - width / 2, y - height / 2, width, height);
  }

  /** @param {[number, number]} center @param {number} radius @param {string} color */
  disc([x, y], radius, color) {
    const pen = Object.assign(this.pen, { fillStyle: color, strokeStyle: ink, lineWidth: 1.5 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }

  /** @param {[number, number]} center @param {string} text @param {number} size @param {string} color */
  text([x, y], text, size, color, bold = false) {
    Object.assign(this.pen, { fillStyle: color, font: `${bold ? "bold " : ""}${size}px Arial, sans-serif` }).fillText(text, x, y + 1);
  }
}

/**
 * Returns a pixel for each point: dark for black and light for white, and shaded by the
 * weights there or, with the flow, blue by how much passes.
 * @param {Scene} scene @param {boolean} flow
 */
export function shade({ view }, flow) {
  const { Rows: height, Cols: width } = view, image = new ImageData(width, height);
  const [down, right] = flow ? [view.DownFlow, view.RightFlow] : [view.Down, view.Right];
  /** @param {number} i */
  const amount = (i) => Math.abs(down[i] ?? 0) + Math.abs(right[i - Math.floor(i / width)] ?? 0);
  // A high quantile is the full shade, so that a few huge numbers do not flatten the rest.
  const full = Float64Array.from({ length: 997 }, (_, i) => amount(Math.floor((i * width * height) / 997))).sort()[900] || 1;
  const ramps = flow ? [[255, 255, 255, 130, 185, 255], [22, 26, 38, 10, 88, 200]] : [[255, 255, 255, 200, 196, 186], [72, 90, 128, 16, 21, 36]];
  for (let i = 0; i < width * height; i++) {
    const ramp = ramps[view.Colors[i]], level = Math.min(amount(i) / full, 1);
    for (let c = 0; c < 3; c++) image.data[4 * i + c] = ramp[c] + (ramp[c + 3] - ramp[c]) * level;
    image.data[4 * i + 3] = 255;
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
