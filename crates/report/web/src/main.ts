import "uplot/dist/uPlot.min.css";
import "./style.css";

import { showCounts, showMeasures } from "./charts/counts";
import { showFieldProfile } from "./charts/fields";
import { showHistogram, showProfile } from "./charts/population";
import { showFieldSlice } from "./charts/slice";
import { showSweep } from "./charts/sweep";
import type { Course, Frame, Scene } from "./data";
import { card, note, required } from "./dom";
import { data } from "./page";
import { player } from "./playback/controls";
import { lastWithEntities } from "./playback/frames";
import { showPlayback } from "./playback/panel";

const results = required("results");

if (data.page === "sweep") showSweep(results, data);
else showRun(data.counts, data.scene);

/** Every card follows one frame. */
function showRun(course: Course, scene: Scene | null): void {
  const playback = scene?.spatial ? card(results, "playback", "In space") : undefined;
  const counts = showCounts(results, course);
  const shows = [showFieldSlice, showFieldProfile, showHistogram, showProfile];
  const panels = scene ? shows.flatMap((show) => show(results, scene)) : [];
  const charts = [...counts, ...showMeasures(results, course)];
  if (!scene) return;

  let shown: Frame | undefined;
  const follow = (frame: Frame) => {
    if (frame === shown) return;
    shown = frame;
    for (const chart of charts) chart.mark(frame.time);
    for (const panel of panels) panel.show(frame);
  };
  if ((playback && showPlayback(playback, scene, follow)) || panels.length === 0) return;
  const { frames } = scene;
  const last = lastWithEntities(frames);
  const controls = player(frames.length, frames.indexOf(last), (index) => follow(frames[index]));
  panels[0].card.body.append(controls, note(...scene.notes));
  follow(last);
}
