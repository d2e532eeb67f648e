import { path } from '../api.js';
import { axis, chart, tooltip } from '../chart.js';
import { fill, h } from '../dom.js';
import { joined, position } from '../format.js';
import { level, realCondition } from '../levels.js';
import { empty } from '../parts.js';

const placed = items => items.filter(item => item.latitude != null && item.longitude != null);

/** Each state's symbol, size and colour. The later ones are drawn on top. */
const STATES = {
  Building: ['rect', 12, '#1f6390'],
  'Not watched': ['circle', 12, '#b98900'],
  'Past a limit': ['diamond', 15, '#d9731a'],
  'Open alert': ['diamond', 18, '#b0261c'],
};

function mark(building) {
  const { id, name, latitude, longitude, realAlerts, watched } = building;
  const condition = realCondition(building);
  const past = condition && condition.level !== 'clear';
  const state = realAlerts ? 'Open alert' : past ? 'Past a limit' : watched ? 'Building' : 'Not watched';
  return { id, name, latitude, longitude, state, label: condition && (past || watched) ? level(condition).label : null };
}

/** Bounds around the points, in which a kilometre east is as long as a kilometre north. */
function bounds(points, width, height) {
  const range = values => [Math.min(...values), Math.max(...values)];
  const [west, east] = range(points.map(point => point.longitude));
  const [south, north] = range(points.map(point => point.latitude));
  const shrink = Math.max(0.1, Math.cos(((south + north) / 2) * (Math.PI / 180)));
  const perPixel = 1.3 * Math.max(((east - west) * shrink) / width, Math.max(north - south, 0.02) / height);
  const around = (low, high, span) => ({
    min: (low + high - span) / 2,
    max: (low + high + span) / 2,
    splitNumber: 4,
    axisLabel: { color: '#566574', fontSize: 11, showMinLabel: false, showMaxLabel: false, hideOverlap: true },
  });
  return [around(west, east, (perPixel * width) / shrink), around(south, north, perPixel * height)];
}

function options(buildings, stations, width, height) {
  const scatter = (name, items, symbol, symbolSize, color) => ({
    type: 'scatter', name, symbol, symbolSize,
    itemStyle: { color, opacity: 1, borderColor: '#fff' },
    data: items.map(item => ({ value: [item.longitude, item.latitude], item, href: item.id && path`#/buildings/${item.id}` })),
  });
  const [x, y] = bounds([...buildings, ...stations], width - 90, height - 98);
  return {
    legend: { type: 'scroll', top: 12, itemWidth: 12, itemHeight: 12 },
    xAxis: axis('Longitude (°)', x),
    yAxis: axis('Latitude (°)', y),
    dataZoom: [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map(zoom => ({ ...zoom, type: 'inside', filterMode: 'none', disabled: !matchMedia('(pointer: fine)').matches })),
    tooltip: tooltip('item', ({ seriesName, data: { item } }) => [item.name, joined(seriesName, item.label), position(item.latitude, item.longitude)]),
    series: [
      scatter('Station', stations, 'triangle', 12, '#7d8b98'),
      ...Object.entries(STATES).map(([state, look]) => scatter(state, buildings.filter(building => building.state === state), ...look)),
    ],
  };
}

/** Buildings and stations by position. Its method show redraws it if they have changed. */
export function positions(signal) {
  const plot = chart(signal, 'Buildings and stations by longitude and latitude');
  const element = h('div.loading');
  let shown;
  element.show = (allBuildings, allStations) => {
    const buildings = placed(allBuildings).map(mark);
    const stations = placed(allStations);
    const left = allBuildings.length - buildings.length;
    const text = JSON.stringify([buildings, stations, left]);
    if (text === shown) return;
    shown = text;
    fill(element, buildings.length + stations.length
      ? [plot.draw((width, height) => options(buildings, stations, width, height)), left > 0 && h('p.caption', `Buildings without a position: ${left}.`)]
      : empty('Nothing to plot', 'Buildings and stations appear here once they have a latitude and a longitude.'));
  };
  return element;
}
