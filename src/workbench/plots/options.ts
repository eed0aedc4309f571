// A figure as the options of ECharts, in the page's colours.
import type { EChartsCoreOption } from "echarts/core";
import { shortText } from "../numbers.ts";
import { type Axis, extentOf, type Figure, type Point, type Range, type Series } from "./figure.ts";

const MARGINS = { left: 58, right: 18, top: 36, bottom: 42 };
const COLOURS = 8;
const CROSS = "path://M0 1.4L1.4 0L5 3.6L8.6 0L10 1.4L6.4 5L10 8.6L8.6 10L5 6.4L1.4 10L0 8.6L3.6 5Z";
/** A longer line is thinned for drawing, with its peaks kept. */
const LONGEST_EXACT = 4000;

/** The ranges, widened until a unit has the same length on both axes. */
function toScale(x: Range, y: Range, box: HTMLElement): Range[] {
  const lengths = [box.clientWidth - MARGINS.left - MARGINS.right, box.clientHeight - MARGINS.top - MARGINS.bottom];
  const unit = Math.max((x[1] - x[0]) / lengths[0], (y[1] - y[0]) / lengths[1]);
  return [x, y].map(([low, high], k) => [(low + high - unit * lengths[k]) / 2, (low + high + unit * lengths[k]) / 2]);
}

/** The ranges of the axes, where they are not left to ECharts. Phases get whole multiples of 90°. */
function rangesOf({ x, y, isToScale }: Figure, points: readonly Point[], box: HTMLElement): (Range | undefined)[] {
  if (x.range && y.range) return isToScale ? toScale(x.range, y.range, box) : [x.range, y.range];
  if (points.length < 2 || x.label === "index") return [];
  const [low, high] = extentOf(points, 1).map((degrees) => degrees / 90);
  return [
    extentOf(points, 0),
    y.label === "degrees" ? [90 * Math.floor(low - 1e-9), 90 * Math.ceil(high + 1e-9)] : undefined,
  ];
}

export function optionsOf(figure: Figure, box: HTMLElement): EChartsCoreOption {
  const style = getComputedStyle(box);
  const [ink, quiet, rule, surface] = ["--ink", "--quiet", "--rule", "--surface"].map((name) =>
    style.getPropertyValue(name),
  );
  const { x, y } = figure;
  const isDrawable = (point: Point) =>
    point.every((value, k) => Number.isFinite(value) && !([x, y][k].isLog && value <= 0));
  const all = figure.series.map((series) => ({ ...series, points: series.points.filter(isDrawable) }));
  const isPlane = Boolean(x.range);
  const [xRange, yRange] = rangesOf(
    figure,
    all.flatMap(({ points }) => points),
    box,
  );

  const axis = ({ label, isLog }: Axis, range: Range | undefined, nameGap: number) => ({
    type: isLog ? "log" : "value",
    name: label,
    nameLocation: "middle",
    nameGap,
    scale: true,
    min: range?.[0],
    max: range?.[1],
    interval:
      range && label === "degrees"
        ? 45 * 2 ** Math.max(0, Math.ceil(Math.log2((range[1] - range[0]) / 270)))
        : undefined,
    minInterval: label === "index" ? 1 : undefined,
    nameTextStyle: { color: quiet },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: rule } },
    axisLabel: {
      color: quiet,
      hideOverlap: true,
      formatter: (value: number) => shortText(value, 6),
      ...(range && label !== "degrees" && { showMinLabel: range[0] === 0, showMaxLabel: false }),
    },
  });

  const drawn = ({ name, style: look, points, colour }: Series, k: number) => {
    const color = style.getPropertyValue(`--series-${(colour ?? k) % COLOURS}`);
    const common = { name, data: points, color };
    const scale = points.length > 40 ? 0.6 : 1;
    // Later markers are larger or smaller, so that those on one point all show.
    const rank = all.slice(0, k).filter((other) => other.style === look).length % 4;
    if (look === "crosses")
      return {
        ...common,
        type: "scatter",
        symbol: CROSS,
        symbolSize: scale * (12 - 1.5 * rank),
        itemStyle: { opacity: 1 },
      };
    if (look === "dots")
      return {
        ...common,
        type: "scatter",
        symbolSize: points.length > 100 ? 3 : 7,
        large: points.length > LONGEST_EXACT,
      };
    if (look === "circles") {
      const itemStyle = { color: "transparent", borderColor: color, borderWidth: 2 * scale, opacity: 1 };
      return { ...common, type: "scatter", symbolSize: scale * (11 + 6 * rank), itemStyle };
    }
    return {
      ...common,
      type: "line",
      showSymbol: false,
      step: look === "steps" && "end",
      sampling: look !== "outline" && points.length > LONGEST_EXACT ? "minmax" : undefined,
      lineStyle: {
        width: look === "faint" ? 4 : 1.7,
        opacity: look === "faint" ? 0.35 : 1,
        type: look === "dashed" ? "dashed" : "solid",
      },
    };
  };

  const boundary = {
    type: "line",
    data: figure.boundary ?? [],
    silent: true,
    showSymbol: false,
    lineStyle: { color: quiet, type: "dashed", width: 1.5 },
  };
  const names = [...new Set(all.map(({ name }) => name))];
  return {
    animation: false,
    textStyle: { fontFamily: style.fontFamily },
    grid: { ...MARGINS, outerBoundsMode: figure.isToScale ? "none" : "auto" },
    xAxis: axis(x, xRange, 26),
    yAxis: axis(y, yRange, 42),
    legend: {
      show: isPlane || names.length > 1,
      type: "scroll",
      top: 4,
      data: names.map((name) =>
        all.find((series) => series.name === name)?.style.match(/line|faint|steps|dashed/)
          ? { name, itemStyle: { opacity: 0 } }
          : name,
      ),
      itemWidth: isPlane ? 12 : 20,
      itemHeight: 11,
      textStyle: { color: ink },
      pageTextStyle: { color: quiet },
    },
    // Drawn on the canvas, so that no name is ever read as markup.
    tooltip: {
      renderMode: "richText",
      trigger: isPlane ? "item" : "axis",
      confine: true,
      backgroundColor: surface,
      borderColor: rule,
      textStyle: { color: ink },
      formatter: (hit: Hit | Hit[]) => tipOf([hit].flat(), isPlane),
    },
    dataZoom: [{ xAxisIndex: 0 }, ...(isPlane ? [{ yAxisIndex: 0 }] : [])].map((along) => ({
      type: "inside",
      filterMode: "none",
      zoomOnMouseWheel: "ctrl",
      preventDefaultMouseMove: false,
      ...along,
    })),
    series: [...all.map(drawn), boundary],
  };
}

interface Hit {
  readonly seriesName: string;
  readonly value: Point;
}

function tipOf(hits: Hit[], isPlane: boolean): string {
  const lines = hits.map(({ seriesName, value: [re, im] }) => `${seriesName}: ${shortText(isPlane ? { re, im } : im)}`);
  return (isPlane ? lines : [`at ${shortText(hits[0]?.value[0])}`, ...lines]).join("\n");
}
