import { LineChart, ScatterChart } from "echarts/charts";
import { DataZoomInsideComponent, GridComponent, LegendComponent, TooltipComponent } from "echarts/components";
import { init, use } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Service } from "../service.ts";
import type { Ask, Figure, Finder, Subject } from "./figure.ts";
import { curves, responses, sequences } from "./frequency.ts";
import { optionsOf } from "./options.ts";
import { spectra, valueSets } from "./plane.ts";
import { echoes, recordings, runs, steps } from "./time.ts";
import { observers, regulators } from "./trials.ts";

use([
  LineChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  TooltipComponent,
  DataZoomInsideComponent,
  CanvasRenderer,
]);

/** In the order in which their figures are shown. */
const FINDERS: readonly Finder[] = [
  spectra,
  valueSets,
  runs,
  recordings,
  echoes,
  regulators,
  observers,
  steps,
  curves,
  responses,
  sequences,
];

function Chart({ figure }: { figure: Figure }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const chart = init(element);
    const draw = () => {
      chart.resize();
      chart.setOption(optionsOf(figure, element), true);
    };
    const [sizes, themes] = [new ResizeObserver(draw), new MutationObserver(draw)];
    sizes.observe(element);
    themes.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    // ECharts swallows the wheel even when it does not zoom, which would trap the page's scrolling.
    const freeWheel = (event: WheelEvent) => event.ctrlKey || event.stopPropagation();
    element.addEventListener("wheel", freeWheel, { capture: true, passive: true });
    return () => {
      sizes.disconnect();
      themes.disconnect();
      chart.dispose();
    };
  }, [figure]);
  const names = [...new Set(figure.series.map(({ name }) => name))].join(", ");
  return (
    <figure>
      <figcaption>
        <b>{figure.title}</b> <span class="quiet">{figure.note}</span>
      </figcaption>
      <div ref={box} class="chart" role="img" aria-label={`${figure.title}: ${names}, over ${figure.x.label}`} />
    </figure>
  );
}

/** Each finder's figures appear when it has them. */
export function Plots({ service, subject }: { service: Service; subject: Subject }) {
  const [found, setFound] = useState<(Figure[] | undefined)[]>(FINDERS.map(() => undefined));
  useEffect(() => {
    const leaving = new AbortController();
    const ask: Ask = (route, request) => service.ask(route, request, leaving.signal).catch(() => undefined);
    FINDERS.forEach(async (finder, k) => {
      let figures: Figure[] = [];
      try {
        figures = await finder(subject, ask);
      } finally {
        if (!leaving.signal.aborted) setFound((all) => all.with(k, figures));
      }
    });
    return () => leaving.abort();
  }, [subject]);
  const isBusy = found.includes(undefined);
  return (
    <section
      class="card plots"
      aria-label="Plots"
      aria-busy={isBusy}
      hidden={!found.some((figures) => figures?.length)}
    >
      <div class="bar">
        <h2>Plots</h2>
        <span class="quiet">{isBusy ? "Computing more…" : "Ctrl and the wheel zoom"}</span>
      </div>
      <div class="figures">
        {found.flatMap((figures = [], k) => figures.map((figure, j) => <Chart key={`${k}.${j}`} figure={figure} />))}
      </div>
    </section>
  );
}
