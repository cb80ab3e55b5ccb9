// What passes between the page and the solver. ../explorer/view.go explains the fields.

/** y and x in half steps: points are at even places, and faces at odd ones. */
type Place = [number, number];

interface Terminal { Ray: number; Weight: number; Color: number; Flow: number }

interface View {
  Rows: number; Cols: number; Query: number; Queries: number; Cost: string;
  Rays: Place[];
  Terminals: Terminal[];
  Cut: { From: Place; To: Place; Weight: number }[];
  Paths: { From: [number, number]; To: [number, number]; Faces: Place[]; Cost: string }[];
  Skipped: { Number: number; Text: string }[];
  Input: string;
  Colors: Uint8Array;
  Down: Int32Array; Right: Int32Array; DownFlow: Int32Array; RightFlow: Int32Array;
}

interface Refusal { Line: number; Column: number; Cause: string; Expected: string; Excerpt: string }

type Order =
  | { do: "load"; input: Uint8Array }
  | { do: "generate"; family: string; rows: number; cols: number; terminals: number; seed: number }
  | { do: "show"; query: number }
  | { do: "terminal"; ray: number; weight: number; color: number } // -1 for none
  | { do: "weight"; row: number; col: number; down: boolean; weight: number }
  | { do: "save" };

interface Reply { view?: View; input?: Uint8Array<ArrayBuffer>; refusal?: Refusal; failure?: string; tooLarge?: boolean; crashed?: boolean }

/** An edge of the grid, or a ray. The flow runs down, right, or for a ray into the grid. */
interface Link { weight?: number; flow: number; ray?: number; color?: number }

/** Where the top left point is on the canvas, and the pixels between points. */
interface Camera { x: number; y: number; step: number }

interface Layers { paths: boolean; flow: boolean }

// In the worker, from Go.
declare class Go { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> }
declare function explore(order: Order): Reply | undefined;
