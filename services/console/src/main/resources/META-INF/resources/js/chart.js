// ECharts, loaded on first use. Tooltips are elements built from text, never markup.
import { h } from './dom.js';

const LIBRARY = '../webjars/echarts/5.3.1/dist/echarts.esm.min.js';
const MUTED = '#566574';

const COLOURS = ['#1f6390', '#2f9c8f', '#c58a1b', '#8a63b8', '#6b7a88', '#b5566f'];

export function axis(name, options) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: 30,
    nameTextStyle: { color: MUTED },
    axisLabel: { color: MUTED, hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: '#a3b0bc' } },
    splitLine: { lineStyle: { color: '#ebeff3' } },
    ...options,
  };
}

export function line(name, xs, ys, options) {
  return { type: 'line', name, showSymbol: false, lineStyle: { width: 1.8 }, data: xs.map((x, i) => [x, ys[i]]), ...options };
}

/** A tooltip whose lines(parameters) gives a title and then plain lines. */
export function tooltip(trigger, lines) {
  return {
    trigger,
    confine: true,
    formatter: parameters => {
      const [title, ...rest] = lines(parameters);
      return h('div', h('strong', title), rest.filter(Boolean).map(text => h('div', text)));
    },
  };
}

/** An element with a method draw(options), where options(width, height) is called again after each resize. */
export function chart(signal, label, style = '') {
  const element = h(`div.chart.${style}`, { role: 'img', 'aria-label': label });
  let instance;
  let options;
  async function paint() {
    const echarts = await import(LIBRARY);
    if (signal.aborted || !options || !element.clientWidth) return;
    instance ??= echarts.init(element, null, { renderer: 'svg' });
    const { yAxis, ...rest } = options(element.clientWidth, element.clientHeight);
    instance.resize();
    instance.setOption({
      animation: false,
      color: COLOURS,
      textStyle: { fontFamily: getComputedStyle(element).fontFamily },
      grid: { left: 66, right: 24, top: rest.legend ? 48 : 20, bottom: 50 },
      yAxis: { ...yAxis, nameGap: 46 },
      ...rest,
    }, true);
    instance.off('click');
    instance.on('click', ({ data }) => data?.href && location.assign(data.href));
  }
  const observer = new ResizeObserver(paint);
  observer.observe(element);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    instance?.dispose();
  });
  element.draw = given => {
    options = given;
    paint();
    return element;
  };
  return element;
}
