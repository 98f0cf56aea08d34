import { Box3, Vector3 } from "three";

import type { Frame, Scene } from "../data";
import { button, type Card, checkbox, element, menu, note, row } from "../dom";
import { number } from "../format";
import { Legend } from "../legend";
import { withUnit } from "../page";
import { PICTURE_SCALE, savePicture } from "../picture";
import { byTension, colourings } from "./colouring";
import { player, slicer } from "./controls";
import { boundsOf, cornersOf, diagonal, firstOfRuns, lastWithEntities, reach, subject, timeOf } from "./frames";
import { steer } from "./gestures";
import { drawOverlay } from "./overlay";
import { drawnOfEachKind, sum } from "./readings";
import { type Showing, Stage } from "./stage";
import { surfaces } from "./surface";
import { View } from "./view";

type Angles = [azimuth: number, elevation: number];

/** Each sees the faces that a slice cuts. */
const ANGLES = {
  corner: [-0.95, 0.52],
  top: [-Math.PI / 2, Math.PI / 2],
  alongX: [0, 0],
  alongY: [-Math.PI / 2, 0],
} satisfies Record<string, Angles>;
/** A world has a long side if it is this many times longer one way than the other. */
const OBLONG = 1.05;
/** The view opens on the entities alone if the spaces are this many times larger. */
const VAST = 3;
/** A world this many times wider than it is high opens from the top. */
const FLAT = 12;
const SPACE_COLOUR = "#9eabbd";
const TIMED = "A timed reaction shows here as its products, and in the counts as its reactants.";
const HINT = "Drag to turn, shift-drag to move, scroll to zoom, double-click to centre on an entity.";

/** `follow` is told of each frame that is drawn. Returns whether the browser can draw them. */
export function showPlayback(card: Card, scene: Scene, follow: (frame: Frame) => void): boolean {
  const canvas = element("canvas", { tabIndex: 0, role: "img", ariaLabel: "The entities in three dimensions" });
  const context = canvas.getContext("webgl2", { antialias: false, depth: false, preserveDrawingBuffer: true });
  if (context) new Panel(card, scene, canvas, context, follow).open();
  else card.body.append(note("The 3D playback needs WebGL 2, which this browser does not offer or has switched off."));
  return context !== null;
}

class Panel {
  private readonly overlay = element("canvas", { className: "overlay" });
  private readonly view = new View();
  private readonly stage: Stage;
  private readonly kinds: Legend;
  private readonly spaces: Legend;
  private readonly showing: Showing;
  private readonly spaceCorners: Vector3[][];
  private readonly subject: Box3;
  /** What the view last fitted, and fits again from a new angle. */
  private framed: Vector3[] = [];
  private isDue = false;

  constructor(
    private readonly card: Card,
    private readonly scene: Scene,
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly follow: (frame: Frame) => void,
  ) {
    const { frames, kinds, spaces } = scene;
    const frame = lastWithEntities(frames);
    const drawn = surfaces(spaces, boundsOf(frames.flatMap(({ groups }) => groups)));
    this.stage = new Stage(context, this.view, kinds, drawn);
    this.spaceCorners = drawn.map(({ corners }) => corners);
    this.subject = subject(frames, frame);
    this.kinds = new Legend(kinds, this.redraw);
    this.spaces = new Legend(spaces.map(({ name }) => ({ name, colour: SPACE_COLOUR })), this.redraw);
    this.spaces.element.classList.add("spaces");
    this.showing = { frame, kinds: this.kinds.shown, spaces: this.spaces.shown, marksTimed: true };
    this.showing.bonds = byTension(scene);
  }

  open(): void {
    const { card, canvas, scene, showing, view } = this;
    const change = (changes: Partial<Showing>) => {
      Object.assign(showing, changes);
      this.redraw();
    };
    const { frames } = scene;
    const visible = () => showing.frame.groups.filter(({ kind }) => showing.kinds[kind]);
    const hasTimed = frames.some(({ groups }) => groups.some(({ timed }) => timed));
    const opening = this.opening();
    const bounds = new Box3().setFromPoints(opening);
    const turn = (name: string, angles: () => Angles) =>
      button(name, () => {
        view.look(...angles());
        this.fit(this.framed);
      });
    const turns = [turn("3D", () => ANGLES.corner), turn("Top", () => ANGLES.top), turn("Side", () => this.side())];
    const ways = [undefined, ...colourings(scene)];
    const colourBy = (index: number) => {
      this.kinds.element.classList.toggle("colourless", index > 0);
      change({ colouring: ways[index] });
    };
    card.tools.append(
      ways.length > 1 ? menu("Colour by", ways.map((way) => way?.name ?? "kind"), 0, colourBy) : "",
      element("span", { className: "joined" }, ...turns),
      element(
        "span",
        { className: "joined" },
        button("Fit entities", () => this.fit(cornersOf(boundsOf(visible())))),
        button("Fit all", () => this.fit(this.everything())),
      ),
      button("Save picture", () => this.save()),
    );
    card.body.append(
      element("div", { className: "stage" }, canvas, this.overlay),
      row(
        player(frames.length, frames.indexOf(showing.frame), (index) => change({ frame: frames[index] })),
        slicer(bounds.clone().union(this.subject), this.subject, (slice) => change({ slice })),
      ),
      row(
        this.kinds.element,
        hasTimed ? checkbox("Stripe timed entities", true, (marksTimed) => change({ marksTimed })) : "",
        showing.bonds ? checkbox("Shrink bodies to show bonds", false, (shrinks) => change({ shrinks })) : "",
        this.spaces.element,
      ),
      note(...firstOfRuns(scene), ...scene.notes, ...(hasTimed ? [TIMED] : []), HINT),
    );

    steer(canvas, view, this.redraw, (at) => {
      view.target.copy(this.stage.pick(at, showing) ?? view.target);
      this.redraw();
    });
    canvas.addEventListener("webglcontextrestored", this.redraw);
    const { x, y, z } = bounds.getSize(new Vector3());
    view.look(...(FLAT * z < Math.min(x, y) ? ANGLES.top : ANGLES.corner));
    // Its first call comes once the page is laid out, and makes the first picture.
    new ResizeObserver(() => (this.framed.length > 0 ? this.redraw() : this.fit(opening))).observe(canvas);
  }

  /** The spaces around the entities, and the box of the entities unless those spaces seem to hold it. */
  private opening(): Vector3[] {
    const near = this.spaceCorners.filter((corners) => this.isAround(new Box3().setFromPoints(corners))).flat();
    const groups = this.scene.frames.flatMap((frame) => frame.groups);
    const room = new Box3().setFromPoints(near).expandByScalar(groups.reduce((a, b) => Math.max(a, reach(b)), 0));
    return room.containsBox(this.subject) ? near : near.concat(cornersOf(this.subject));
  }

  /** Whether a space can be in view without dwarfing the entities. */
  private isAround(bounds: Box3): boolean {
    const size = diagonal(this.subject);
    const isOneEntity = this.scene.frames.every(({ totals }) => sum(totals) <= 1);
    return size === 0 || isOneEntity || diagonal(bounds.clone().union(this.subject)) < VAST * size;
  }

  /** Faces the long side of the world or, if that has none, of what is framed. */
  private side(): Angles {
    const sizeOf = (points: Vector3[]) => new Box3().setFromPoints(points).getSize(new Vector3());
    const sizes = [this.everything(), this.framed].map(sizeOf);
    const oblong = sizes.find(({ x, y }) => Math.max(x, y) > OBLONG * Math.min(x, y));
    return oblong && oblong.x > oblong.y ? ANGLES.alongY : ANGLES.alongX;
  }

  private everything(): Vector3[] {
    const entities = cornersOf(boundsOf(this.scene.frames.flatMap(({ groups }) => groups)));
    return entities.concat(...this.spaceCorners.filter((_, index) => this.showing.spaces[index]));
  }

  private fit(points: Vector3[]): void {
    if (points.length === 0) return;
    this.framed = points;
    this.view.aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    this.view.fit(points);
    this.redraw();
  }

  private readonly redraw = (): void => {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.draw(devicePixelRatio);
    });
  };

  private draw(scale: number): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    const { frame, kinds, colouring, bonds } = this.showing;
    const drawn = drawnOfEachKind(frame);
    const share = (part: number, all: number) => (part < all ? `${number(part)} of ${number(all)}` : number(all));
    frame.totals.forEach((total, kind) => this.kinds.describe(kind, share(drawn[kind], total)));
    const subset = sum(drawn) < sum(frame.totals) ? [`${share(sum(drawn), sum(frame.totals))} entities drawn`] : [];

    const time = withUnit(timeOf(frame), "time");
    this.view.aspect = width / height;
    this.stage.draw(this.showing, width, height, scale);
    const keys = [colouring, bonds].map((way) => way?.key(frame, kinds));
    drawOverlay(this.overlay, this.view, [`t = ${time}`, ...subset], scale, keys);
    this.canvas.ariaLabel = [`The entities at time ${time}`, ...subset].join(", ");
    this.follow(frame);
  }

  private save(): void {
    this.draw(PICTURE_SCALE);
    const { colouring, frame } = this.showing;
    const legend = colouring ? [] : this.kinds.visibleEntries();
    const name = `${colouring?.name ?? "entities"} in space t ${timeOf(frame)}`;
    savePicture(name, [this.canvas, this.overlay], this.canvas.clientWidth, legend);
    this.redraw();
  }
}
