// The player and the slicer.

import { type Box3, Vector3 } from "three";

import { button, element, menu, row, slider } from "../dom";
import { number } from "../format";
import { withUnit } from "../page";
import { type Cut, CUT_SIDE } from "./cut";

/** Playing through takes about this long, in milliseconds, within limits on one frame's time. */
const PLAY = { whole: 8000, least: 33, most: 400 };
const SLICE_STEPS = 400;
const AXES = ["x", "y", "z"];

export function player(frames: number, start: number, show: (index: number) => void): HTMLElement {
  const pause = Math.max(PLAY.least, Math.min(PLAY.most, PLAY.whole / frames));
  let timer: number | undefined;
  const stop = () => {
    clearTimeout(timer);
    timer = undefined;
    toggle.textContent = "Play";
  };
  const playFrom = (index: number) => {
    scrubber.valueAsNumber = index;
    show(index);
    toggle.textContent = "Pause";
    if (index === frames - 1) stop();
    else timer = window.setTimeout(() => playFrom(index + 1), pause);
  };
  const toggle = button("Play", () => (timer ? stop() : playFrom((scrubber.valueAsNumber + 1) % frames)));
  const scrubber = slider("Frame", frames - 1, start, (index) => {
    stop();
    show(index);
  });
  toggle.className = "primary";
  toggle.disabled = scrubber.disabled = frames === 1;
  return row(toggle, scrubber);
}

/** It moves within `bounds`, and starts at the middle of `subject`. */
export function slicer(bounds: Box3, subject: Box3, change: (slice?: Cut) => void): HTMLElement {
  let axis = -1;
  const readout = element("output");
  const update = () => {
    place.disabled = axis < 0;
    readout.value = "";
    if (axis < 0) return change(undefined);
    const [low, high] = [bounds.min.getComponent(axis), bounds.max.getComponent(axis)];
    const at = low + ((high - low) * place.valueAsNumber) / SLICE_STEPS;
    // Enough digits to tell the steps apart, however far off they lie.
    const digits = Math.min(15, 3 + Math.ceil(Math.log10(1 + Math.abs(at) / (high - low || 1))));
    readout.value = `${AXES[axis]} ${CUT_SIDE[axis] > 0 ? "≤" : "≥"} ${withUnit(number(at, digits), "length")}`;
    change({ axis, at });
  };
  const place = slider("Slice position", SLICE_STEPS, SLICE_STEPS / 2, update);
  place.disabled = true;
  const middle = bounds.getParameter(subject.getCenter(new Vector3()), new Vector3());
  const choose = (index: number) => {
    axis = index - 1;
    if (axis >= 0) place.valueAsNumber = SLICE_STEPS * (middle.getComponent(axis) || 0);
    update();
  };
  return row(menu("Slice", ["none", ...AXES], 0, choose), place, readout);
}
