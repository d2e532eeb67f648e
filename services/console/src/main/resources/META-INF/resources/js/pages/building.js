import { alertList } from '../alerts.js';
import * as api from '../api.js';
import { axis, chart, tooltip } from '../chart.js';
import { h } from '../dom.js';
import { ago, fixed, joined, number, percent, position } from '../format.js';
import { ask } from '../forms.js';
import { conditionBadge, DEFAULT_LIMITS, isLive, levelBadge } from '../levels.js';
import { card, empty, facts, heading, link, linkButton, notice, table, toast } from '../parts.js';
import { paged, region } from '../region.js';
import { inUnits, measured } from '../units.js';

const MODELS = { shear: 'Shear building', modal: 'Modes', matrices: 'Matrices', idealFrame: 'Ideal frame', frame: 'Steel frame', model: 'Nodes and members', wallPlan: 'Wall plan' };

const HISTORY = [
  ['Earthquake', item => [
    item.event ?? 'Unnamed earthquake',
    h('small', ago(item.time)),
    item.warnings?.map(warning => h('small.doubt', warning)),
  ], 'text'],
  ['Level', levelBadge],
  ['Drift', item => percent(item.drift), 'number'],
  ['Ductility', item => fixed(item.ductility, 2), 'number'],
  ['PGA (g)', item => fixed(item.pga, 3), 'number'],
  ['PSA at T₁ (g)', item => fixed(item.psa, 3), 'number'],
  ['PSA / design', item => fixed(item.designRatio, 2), 'number'],
  ['Station', item => [
    joined(item.station, measured(item.distance, 'distance')),
    h('small', item.records.map((id, i) => [i > 0 && ' · ', link(api.path`#/records/${id}`, `Record ${i + 1}`)])),
  ], 'text'],
];

const limitsOf = building => (building.driftLimits?.length ? building.driftLimits : DEFAULT_LIMITS);

export async function building(signal, id) {
  const route = api.path`buildings/${id}`;
  const filter = api.path`building=${id}`;
  const found = await api.get(route);
  const name = found.name ?? id;
  const plot = chart(signal, 'Peak drift of each storey, beside the drift limits');
  const remove = () => ask({
    title: `Remove ${name}?`,
    body: h('p', 'It will no longer be assessed after an earthquake, and its open alerts will be closed.'),
    verb: 'Remove',
    action: async () => {
      const { status } = await api.remove(route);
      toast(status === 'queued' ? `${name} will be removed shortly.` : `${name} is removed.`);
      location.hash = '#/buildings';
    },
  });
  return [
    heading({
      title: name,
      back: 'Buildings',
      actions: [linkButton(`#/${route}/edit`, 'Edit'), h('button.danger', { type: 'button', onclick: remove }, 'Remove')],
    }),
    region(signal, { tag: 'div.stack', on: ['assessment', 'alert', 'building', 'record'], load: () => api.get(route), render: status }),
    card('Alerts', paged(signal, {
      on: ['alert'],
      size: 5,
      load: page => api.get(`alerts?${filter}&${page}`),
      render: items => (items.length ? alertList(items) : empty('No alerts', 'No recording has raised one for this building.')),
    })),
    h('div.columns',
      card('Storey drifts', region(signal, {
        on: ['assessment', 'alert'],
        load: async () => (await api.get(route)).condition ?? null,
        render: worst => (worst?.drifts?.length
          ? [plot.draw(() => driftPlot(worst, limitsOf(found))), h('p.caption', levelBadge(worst), ' ', joined(worst.event, worst.station, 'dashed lines are drift limits'))]
          : empty('No drifts to show', worst ? 'The worst assessment has none; see its warnings below.' : 'They appear with the first recording at one of its stations.')),
      })),
      card('Details', inUnits(signal, 'div', () => details(found)))),
    card('History', paged(signal, {
      on: ['assessment'],
      load: page => api.get(`assessments?${filter}&${page}`),
      render: items => (items.length
        ? table('Assessments', HISTORY, items)
        : empty('No assessments yet', 'To try it, upload a record from one of its stations as a drill.', linkButton('#/records', 'Upload records'))),
    })),
  ];
}

function status(building) {
  const { condition, warnings = [] } = building;
  return [
    h('p.card.padded', { id: 'condition' }, h('strong', 'Condition '), conditionBadge(building),
      condition && h('span.muted', ' ', joined(condition.drift != null && `drift ${percent(condition.drift)}`, condition.event, condition.station), ' · ', ago(condition.time))),
    warnings.map(warning => notice('warn', warning)),
  ];
}

function driftPlot(assessment, limits) {
  const peak = Math.max(...assessment.drifts);
  const top = 1.1 * Math.max(peak, limits.find(limit => limit > peak) ?? 0);
  return {
    grid: { left: 66, right: 24, top: 34, bottom: 50 },
    xAxis: axis('Peak drift (% of storey height)', { max: Number((100 * top).toPrecision(2)) }),
    yAxis: axis('Storey', { type: 'category', data: assessment.drifts.map((_, i) => i + 1), splitLine: { show: false } }),
    tooltip: tooltip('item', ({ name, value }) => [`Storey ${name}`, `${number(value)}%`]),
    series: [{
      type: 'bar',
      barMaxWidth: 22,
      color: isLive(assessment) ? '#1f6390' : '#9a90cc',
      data: assessment.drifts.map(drift => 100 * drift),
      markLine: {
        silent: true,
        symbol: 'none',
        precision: 4,
        lineStyle: { color: '#566574' },
        label: { formatter: ({ value }) => `${number(value)}%` },
        data: limits.map(limit => ({ xAxis: 100 * limit })),
      },
    }],
  };
}

function details(found) {
  const { structure, stations = [] } = found;
  const model = Object.keys(MODELS).find(key => structure[key]);
  const radius = found.radius ?? (stations.length || found.latitude == null ? null : 10);
  return facts([
    ['Id', h('code', found.id)],
    ['Position', position(found.latitude, found.longitude)],
    ['Stations', joined(stations.join(', '), radius && `any within ${measured(radius, 'distance')}`)],
    ['Bearing of x', found.bearing == null ? 'Not given; the worst direction is taken' : `${found.bearing}° clockwise from north`],
    ['Model', MODELS[model]],
    ['Storeys', (structure[model]?.heights ?? structure[model]?.storeys ?? structure[model]?.floors ?? structure[model]?.masses)?.length],
    ['Damping', `${number(100 * (structure.damping ?? 0.05))}%`],
    ['Drift limits', limitsOf(found).map(limit => `${number(100 * limit)}%`).join(', ')],
    ['Design spectrum', found.spectrum ? Object.keys(found.spectrum).find(key => found.spectrum[key]) : 'None'],
  ]);
}
