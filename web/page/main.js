import { Board } from "./board.js";
import { download, element, field, fillList, part } from "./dom.js";
import { Scene } from "./scene.js";
import { ask, isBusy } from "./solver.js";
import { explain, say, switchLanguage, translate } from "./words.js";

const maxBytes = 64e6;
const maxShown = 100000; // characters: a text box with more would freeze the page
const colorNames = ["absent", "white", "black"]; // by color + 1

const inputBox = element("input", HTMLTextAreaElement);
const board = new Board(element("board", HTMLCanvasElement), (act) => {
  showSelection();
  if (act) changeSelection();
});

/** @type {Reply & { name?: string }} What went wrong last, if anything. */
let trouble = {};
let stale = true; // the picture is not of the text in the box
let typing = 0;

/**
 * Carries out an order and shows the result. The box is rewritten only by a success
 * that did not come from it, so what the user typed survives every error.
 * @param {Order} order @param {{ typed?: boolean, name?: string }} from
 */
async function run(order, from = {}) {
  clearTimeout(typing);
  const before = inputBox.value;
  const replied = order.do === "load" && order.input.length > maxBytes ? { tooLarge: true } : ask(order);
  part("busy").hidden = false;
  /** @type {Reply} */
  const reply = await replied;
  part("busy").hidden = !isBusy();
  trouble = reply.view ? {} : { ...reply, name: from.name };
  if (reply.view) {
    stale = false;
    if (!from.typed && order.do !== "show" && inputBox.value === before) inputBox.value = reply.view.Input;
    showScene(new Scene(reply.view));
  } else {
    stale ||= Boolean(from.typed || reply.crashed);
  }
  showWords();
}

/** @param {string} text */
const loadOrder = (text) => /** @type {Order} */ ({ do: "load", input: new TextEncoder().encode(text) });

/** @param {File | undefined} file */
async function openFile(file) {
  if (!file) return;
  try {
    await run({ do: "load", input: new Uint8Array(await file.slice(0, maxBytes + 1).arrayBuffer()) }, { name: file.name });
  } catch (error) { // a folder, or a file that has gone
    trouble = { failure: String(error), name: file.name };
    showWords();
  }
}

/** @param {Scene | undefined} scene */
function showScene(scene) {
  if (scene) board.show(scene, { paths: field("paths").checked, flow: field("flow").checked });
}

function showWords() {
  translate();
  const { refusal, tooLarge, failure, name } = trouble, view = board.scene?.view;
  const message = refusal ? explain(refusal) : tooLarge ? say("tooLarge") : failure ? say("failed", failure) : "";
  part("error").textContent = (message && name ? `${name}: ` : "") + message;
  part("excerpt").textContent = refusal?.Excerpt ? `${refusal.Line} | ${refusal.Excerpt}` : "";
  part("result").inert = part("editor").inert = part("save-input").inert = stale;
  part("cost").textContent = stale || !view ? "" : view.Cost;
  inputBox.placeholder = say(!stale && view?.Input === "" ? "tooLong" : "inputHelp");
  if (!view) return;

  Object.assign(field("query"), { max: view.Queries, value: view.Query });
  part("queries").textContent = say("of", view.Queries);
  part("stepper").hidden = view.Queries === 1;
  board.canvas.setAttribute("aria-label", say("picture", view.Rows, view.Cols, view.Cost));
  const weights = view.Cut.map((edge) => edge.Weight);
  part("sum").textContent =
    weights.length === 0 ? say("noCut") : weights.length <= 40 ? say("shortCut", weights.join(" + "), view.Cost) : say("longCut", weights.length, view.Cost);
  part("pairing").hidden = !board.layers.paths;
  fillList("pairs", board.layers.paths ? view.Paths.map((path) => say("path", ...path.From, ...path.To, path.Cost)) : []);
  const inflow = view.Terminals.reduce((sum, t) => sum + t.Color * t.Flow, 0);
  part("proof").textContent = board.layers.flow ? say("flowWhy", inflow) : "";
  fillList("skipped", stale ? [] : view.Skipped.slice(0, 5).map((line) => say("skipped", line.Number, line.Text)));
  showSelection();
}

function showSelection() {
  const scene = board.scene, [y, x] = board.selected;
  if (!scene) return;
  const link = scene.link(board.selected), point = [(y >> 1) + 1, (x >> 1) + 1], color = colorNames[(link?.color ?? -1) + 1];
  let name = say("onFace");
  if (link?.ray) name = say("onRay", link.ray, say(color));
  else if (link) name = say("onEdge", ...point, point[0] + (y & 1), point[1] + (x & 1));
  else if ((y & 1) === 0) name = say("onPoint", ...point, say(colorNames[scene.color(board.selected) + 1]));
  part("selection").textContent = link?.weight === undefined ? name : say("weighing", name, link.weight);
  /** Fills a field, unless it is being typed in. @param {string} id @param {number | undefined} value */
  const fill = (id, value) => document.activeElement !== field(id) && (field(id).value = String(value ?? ""));
  fill("ray", link?.ray);
  fill("weight", link?.weight);
  field("ray").max = String(scene.view.Rays.length);
  field("weight").disabled = link?.weight === undefined;
  for (const id of colorNames) Object.assign(field(id), { disabled: !link?.ray, checked: Boolean(link?.ray) && id === color });
}

/** A ray goes from absent to black to white. An edge offers its weight. */
function changeSelection() {
  const link = board.scene?.link(board.selected);
  if (link?.ray) {
    setSelection({ color: link.color === undefined ? 1 : link.color - 1 });
  } else if (link) {
    field("weight").focus();
    field("weight").select();
  }
}

/** @param {{ color?: number, weight?: number }} change */
function setSelection(change) {
  const scene = board.scene, link = scene?.link(board.selected), [y, x] = board.selected;
  if (!scene || !link) return;
  // A new terminal is heavy enough to matter.
  const weight = change.weight ?? link.weight ?? scene.view.Terminals.reduce((most, t) => Math.max(most, t.Weight), scene.heaviest);
  if (link.ray) void run({ do: "terminal", ray: link.ray, weight, color: change.color ?? link.color ?? -1 });
  else void run({ do: "weight", row: y >> 1, col: x >> 1, down: (y & 1) === 1, weight });
}

/** Selects the line of the box that was refused. */
function pointAtError() {
  if (!trouble.refusal) return;
  const lines = inputBox.value.split("\n"), line = trouble.refusal.Line - 1;
  const start = lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, 0);
  inputBox.focus();
  inputBox.setSelectionRange(start, start + (lines[line]?.length ?? 0));
  inputBox.scrollTop = (inputBox.scrollHeight * (line - 2)) / lines.length;
}

const solveBox = () => run(loadOrder(inputBox.value), { typed: true });
/** @param {number} query */
const showQuery = (query) => run({ do: "show", query: Math.trunc(query) || 1 });

inputBox.oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(solveBox, 200);
};
inputBox.onpaste = (/** @type {ClipboardEvent} */ event) => {
  const text = event.clipboardData?.getData("text") ?? "";
  if (text.length <= maxShown) return;
  event.preventDefault();
  void run(loadOrder(text));
};
part("solve").onclick = () => (inputBox.value || stale ? solveBox().then(pointAtError) : undefined);
part("sample").onclick = () => run(loadOrder(inputBox.defaultValue));
part("open").onclick = () => field("file").click();
field("file").onchange = () => openFile(field("file").files?.[0]).then(() => (field("file").value = ""));
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void openFile(event.dataTransfer.files[0]);
};
part("random").onsubmit = (event) => {
  event.preventDefault();
  const [rows, cols, terminals] = ["rows", "cols", "terminals"].map((id) => Math.min(field(id).valueAsNumber, 1e9));
  void run({ do: "generate", family: element("family", HTMLSelectElement).value, rows, cols, terminals, seed: Math.floor(Math.random() * 1e9) });
};

part("previous").onclick = () => showQuery(field("query").valueAsNumber - 1);
part("next").onclick = () => showQuery(field("query").valueAsNumber + 1);
field("query").onchange = () => showQuery(field("query").valueAsNumber);
part("zoom-in").onclick = () => board.zoom(1.5);
part("zoom-out").onclick = () => board.zoom(1 / 1.5);
part("fit").onclick = () => board.fit();
field("paths").onchange = field("flow").onchange = () => {
  showScene(board.scene);
  showWords();
};

field("ray").oninput = () => {
  const place = board.scene?.view.Rays[field("ray").valueAsNumber - 1];
  if (place) board.select(place, false);
};
colorNames.forEach((id, i) => (field(id).onchange = () => setSelection({ color: i - 1 })));
field("weight").oninput = () => {
  if (field("weight").validity.valid) setSelection({ weight: field("weight").valueAsNumber });
  else part("selection").textContent = say("badWeight");
};
field("weight").onkeydown = (event) => {
  if (event.key === "Enter" || event.key === "Escape") board.canvas.focus();
};
field("weight").onblur = showSelection;

part("save-input").onclick = async () => {
  const { input } = await ask({ do: "save" });
  if (input) download("traffic.in", new Blob([input]));
};
part("save-picture").onclick = () => board.paintOn(document.createElement("canvas"), 2).toBlob((png) => png && download("traffic.png", png));
part("language").onclick = () => {
  switchLanguage();
  showWords();
};

element("family", HTMLSelectElement).value = "light"; // weights short enough to read
showWords();
void solveBox();
