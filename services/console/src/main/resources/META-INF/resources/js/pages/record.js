import * as api from '../api.js';
import { axis, chart, line, tooltip } from '../chart.js';
import { h } from '../dom.js';
import { count, date, joined, number, position, quantity } from '../format.js';
import { card, empty, facts, heading, notice, tiles } from '../parts.js';
import { region } from '../region.js';
import { inUnits, measured, tile } from '../units.js';

export async function record(signal, id) {
  const route = api.path`records/${id}`;
  const info = await api.get(route);
  let { spectra } = info;
  const plot = chart(signal, 'Response spectra against period');
  const spectraRegion = region(signal, {
    on: ['record'],
    every: 3000,
    load: async () => (spectra ??= (await api.get(route)).spectra) ?? null,
    render: found => (found
      ? [plot.draw(() => spectraPlot(found)), h('p.caption', spectraCaption(found))]
      : empty('No spectra yet', 'They appear here once they are computed.')),
  });
  return [
    heading({ title: info.name, text: joined(info.event, info.station, info.component), back: 'Records' }),
    info.warnings?.map(warning => notice('warn', warning)),
    inUnits(signal, 'div', () => tiles([
      ['PGA', number(info.pga), 'g'],
      tile('PGV', info.pgv, 'velocity'),
      tile('PGD', info.pgd, 'displacement'),
      tile('Arias intensity', info.arias, 'speed'),
      tile('CAV', info.cav, 'speed'),
      ['5–95% duration', number(info.duration5to95), 's'],
    ])),
    card('Ground acceleration', chart(signal, 'Ground acceleration against time', 'low').draw(() => tracePlot(info.trace))),
    h('div.columns', card('Response spectra', spectraRegion), card('Details', inUnits(signal, 'div', () => details(info)))),
  ];
}

function tracePlot({ times, values }) {
  return {
    xAxis: axis('Time (s)', { max: Math.ceil(times.at(-1)) }),
    yAxis: axis('Acceleration (g)'),
    tooltip: tooltip('axis', ([{ value }]) => [`${value[0].toFixed(2)} s`, quantity(value[1], 'g')]),
    series: [line('Acceleration', times, values, { lineStyle: { width: 1 } })],
  };
}

function spectraPlot({ periods, spectra }) {
  const inelastic = (spectra.constantDuctility ?? []).filter(curve => curve.ductility > 1);
  return {
    legend: { top: 12, type: 'scroll' },
    xAxis: axis('Period (s)'),
    yAxis: axis('Acceleration (g)'),
    tooltip: tooltip('axis', points =>
      [quantity(points[0].value[0], 's'), ...points.map(point => `${point.seriesName}: ${quantity(point.value[1], 'g')}`)]),
    series: [
      line('Elastic', periods, spectra.psa),
      ...inelastic.map(curve => line(`μ = ${curve.ductility}`, periods, curve.yieldCoefficient)),
    ],
  };
}

function spectraCaption({ damping, hardening }) {
  return `Elastic pseudo-acceleration, and the yield strength over weight for each ductility μ. Damping ${number(100 * damping)}%, hardening ${number(100 * hardening)}%.`;
}

function details(info) {
  return facts([
    ['Id', h('code', info.id)],
    ['Format', info.format],
    ['Samples', `${count(info.npts)} at ${info.dt} s`],
    ['Orientation', joined(info.orientation, quantity(info.azimuth, 'degrees from north'))],
    ['Origin time', date(info.eventTime)],
    ['First sample', date(info.start)],
    ['Magnitude', info.magnitude],
    ['Distance', measured(info.distance, 'distance')],
    ['Network', info.network],
    ['Station position', position(info.latitude, info.longitude)],
    ['Vs30', measured(info.vs30, 'speed')],
    ['Longest usable period', quantity(info.longestUsablePeriod, 's')],
    ['Processing', info.processing],
    ['Tags', info.tags?.join(', ')],
  ]);
}
