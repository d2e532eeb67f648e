import * as api from '../api.js';
import { h } from '../dom.js';
import { ago, percent, plural } from '../format.js';
import { conditionBadge, isLive, level, realCondition } from '../levels.js';
import { everything, openAlerts } from '../lists.js';
import { badge, card, empty, heading, link, linkButton, table } from '../parts.js';
import { paged } from '../region.js';
import { positions } from './positions.js';

/** The buildings, each with its number of open real alerts: drills do not count. */
async function loadBuildings() {
  const [all, alerts] = await Promise.all([everything('buildings'), openAlerts()]);
  const real = new Map();
  alerts.filter(isLive).forEach(alert => real.set(alert.building, (real.get(alert.building) ?? 0) + 1));
  return all.map(building => ({ ...building, name: building.name ?? building.id, realAlerts: real.get(building.id) ?? 0 }));
}

/** Damage comes first, and then what nobody watches. */
const concern = building => (realCondition(building) ? level(building.condition).rank : 0) || (building.watched ? 0 : 0.5);

const COLUMNS = [
  ['Building', building => [
    link(api.path`#/buildings/${building.id}`, building.name),
    building.realAlerts > 0 && h('div', badge('severe', plural(building.realAlerts, 'open alert'))),
    building.watched && building.warnings?.map(warning => h('small.doubt', warning)),
  ], 'text'],
  ['Condition', conditionBadge],
  ['Drift', ({ condition }) => percent(condition?.drift), 'number'],
  ['When', ({ condition }) => ago(condition?.time), 'wide'],
];

export function buildings(signal) {
  const register = style => linkButton('#/new-building', 'Register a building', style);
  const plot = positions(signal);
  const search = h('input', { type: 'search', placeholder: 'Name or id', 'aria-label': 'Search buildings', oninput: () => list.rewind() });
  const list = paged(signal, {
    on: ['building', 'assessment', 'alert', 'record'],
    load: async page => {
      const [all, stations] = await Promise.all([loadBuildings(), everything('stations')]);
      plot.show(all, stations);
      const query = search.value.trim().toLowerCase();
      const found = all
        .filter(building => `${building.name} ${building.id}`.toLowerCase().includes(query))
        .sort((a, b) => Math.sign(b.realAlerts) - Math.sign(a.realAlerts) || concern(b) - concern(a) || a.name.localeCompare(b.name));
      const { offset, limit } = Object.fromEntries(new URLSearchParams(page));
      return { items: found.slice(offset).slice(0, limit), total: found.length, query };
    },
    render: items => {
      if (items.length) return table('Buildings', COLUMNS, items);
      return search.value.trim()
        ? empty('No building matches', 'Try a part of its name or id.')
        : empty('No buildings yet', 'Register one with its model and its stations, and each new recording is run through it.', register());
    },
  });
  return [
    heading({ title: 'Buildings', text: 'Each is assessed whenever one of its stations records an earthquake.', actions: register('primary') }),
    h('div.columns', card('Status', list, search), card('Positions', plot)),
  ];
}
