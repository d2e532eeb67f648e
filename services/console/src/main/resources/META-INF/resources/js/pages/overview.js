import { alertList, worstFirst } from '../alerts.js';
import * as api from '../api.js';
import { h } from '../dom.js';
import { ago, count, fixed, joined, number, plural } from '../format.js';
import { isLive, levelCounts } from '../levels.js';
import { systemState } from '../lists.js';
import { badge, card, empty, heading, link, linkButton, notice, table, tiles, toast } from '../parts.js';
import { paged, region } from '../region.js';

const FIRST_ALERTS = 8;

export function overview(signal) {
  const expanded = new Set();

  function alerts(name, items) {
    const all = expanded.has(name);
    const toggle = () => {
      expanded[all ? 'delete' : 'add'](name);
      body.refresh();
    };
    return [
      alertList(worstFirst(items).slice(0, all ? undefined : FIRST_ALERTS)),
      items.length > FIRST_ALERTS && h('div.pager', h('small', 'Worst first'),
        h('button', { type: 'button', 'data-key': name, onclick: toggle }, all ? 'Show fewer' : `Show all ${count(items.length)}`)),
    ];
  }

  function render(state) {
    const real = state.alerts.filter(isLive);
    const drills = state.alerts.filter(alert => !isLive(alert));
    return [
      card('Open alerts',
        real.length ? alerts('real', real) : empty('No open alerts', 'One appears when an earthquake takes a building past a drift limit.'),
        real.length > 0 && badge('severe', `${plural(new Set(real.map(alert => alert.building)).size, 'building')} to inspect`)),
      faults(state),
      conditions(state.buildings),
      drills.length > 0 && card('Drills', alerts('drills', drills), h('small', 'Exercises. No building needs inspection for these.')),
      tiles([
        ['Records', number(state.throughput.records), 'a minute'],
        ['Requests', number(state.throughput.requests), 'a minute'],
        ['Results', number(state.throughput.results), 'a minute'],
        ['Dead letters', count(state.deadLetters)],
      ]),
      h('div.columns',
        card('Latest records', latestRecords(state.records), link('#/records', 'All records')),
        h('div.stack', card('Services', services(state.services)), card('Feeds', feeds(state.feeds)))),
    ];
  }

  const body = region(signal, {
    tag: 'div.stack',
    on: ['alert', 'assessment', 'building', 'record', 'analysis', 'dead-letter', 'feed'],
    every: 5000,
    load: async () => ({ ...(await systemState()), expanded: [...expanded] }),
    render,
  });
  return [heading({ title: 'Overview' }), body, card('Dead letters', deadLetters(signal))];
}

/** An acknowledged alert leaves the list above, but its damage stays here. */
function conditions({ total, unwatched, levels, elastic }) {
  const badges = [...levelCounts(levels, elastic), unwatched > 0 && badge('unwatched', `Not watched: ${count(unwatched)}`)].filter(Boolean);
  return total > 0 && card('Buildings',
    h('p.padded', { id: 'conditions' }, badges.length ? h('span.badges', badges) : h('span.muted', 'No shaking yet')),
    link('#/buildings', plural(total, 'building')));
}

/** What makes an absence of alerts mean less than it seems. */
function faults(state) {
  if (!state.kafka) return null;
  const found = [
    ...state.feeds.filter(feed => feed.silent || feed.error).map(feed => `The feed ${feed.name} is ${feed.silent ? 'silent' : 'failing'}.`),
    ...state.services.filter(service => !service.healthy).map(service => `The service ${service.name} is down.`),
  ];
  return found.length > 0 && notice('warn', h('strong', 'Alerts or results may be missing. '), found.join(' '));
}

function latestRecords(records) {
  if (!records.length) {
    return empty('No records yet', 'They come from uploads, the watched folder or an FDSN service.', linkButton('#/records', 'Upload records'));
  }
  return table('Latest records', [
    ['Record', record => [link(api.path`#/records/${record.id}`, record.name), h('small', joined(record.station, record.component))], 'text'],
    ['Earthquake', record => record.event, 'text.wide'],
    ['PGA (g)', record => fixed(record.pga, 3), 'number'],
  ], records);
}

function services(items) {
  return table('Services', [
    ['Service', service => [service.name, service.replicas > 1 && h('span.muted', ` ×${service.replicas}`)]],
    ['Health', service => (service.healthy ? badge('good', 'Up') : badge('bad', 'Down'))],
    ['Queued', service => count(service.lag), 'number'],
    ['Per minute', service => count(Math.round(service.rate)), 'number'],
  ], items);
}

function feeds(items) {
  if (!items.length) {
    return empty('No feed is set up', ['Start with ', h('code', 'up --watch DIR'), ' or name an FDSN service, and records come by themselves.']);
  }
  const state = feed => (feed.silent ? badge('bad', 'Silent') : feed.error ? badge('warn', 'Failing') : badge('good', 'Listening'));
  return table('Feeds', [
    ['Feed', feed => [feed.name, feed.error && h('small.doubt', feed.error)], 'text'],
    ['State', state],
    ['Checked', feed => ago(feed.checked)],
    ['Last record', feed => ago(feed.lastRecord), 'wide'],
  ], items);
}

function deadLetters(signal) {
  async function retry(letter, button) {
    button.disabled = true;
    try {
      const { analysis } = await api.post(api.path`dead-letters/${letter.id}/retry`);
      toast(analysis ? `Sent again as the analysis ${analysis}.` : `Sent again to ${letter.topic}.`);
      list.refresh();
    } catch (error) {
      toast(error.message);
    }
    button.disabled = false;
  }
  const action = letter => (letter.retryable
    ? h('button', { type: 'button', 'data-key': letter.id, onclick: event => retry(letter, event.target) }, 'Retry')
    : h('small', 'Cannot be retried'));
  const list = paged(signal, {
    on: ['dead-letter'],
    size: 10,
    load: page => api.get(`dead-letters?${page}`),
    render: letters => (letters.length
      ? table('Dead letters', [
        ['Reason', letter => [letter.error.message, h('small', joined(letter.topic, letter.key, plural(letter.size, 'byte')))], 'text'],
        ['Service', letter => letter.service, 'wide'],
        ['When', letter => ago(letter.time), 'wide'],
        [h('span.unseen', 'Action'), action, 'number'],
      ], letters)
      : empty('No dead letters', 'A message that a service cannot handle is kept here with the reason.')),
  });
  return list;
}
