// Lists of alerts, and acknowledging one.
import * as api from './api.js';
import { h } from './dom.js';
import { ago, fixed, joined, percent } from './format.js';
import { ask, field, input } from './forms.js';
import { isLive, level, levelBadge } from './levels.js';
import { announce } from './live.js';
import { link, toast } from './parts.js';
import { userName } from './session.js';
import { measured } from './units.js';

const OPERATOR = 'ductile.operator';

function acknowledge(alert) {
  const by = input('by', localStorage.getItem(OPERATOR), { maxlength: 200 });
  const note = input('note', '', { maxlength: 2000 });
  ask({
    title: `Acknowledge the ${isLive(alert) ? 'alert' : alert.kind} for ${alert.assessment.buildingName}`,
    body: [userName() ? h('p', `As ${userName()}.`) : field('Your name', by), field('Note', note, 'Optional: what happens next.')],
    verb: 'Acknowledge',
    action: async () => {
      const { status } = await api.post(api.path`alerts/${alert.id}/acknowledge`,
        { by: by.value || undefined, note: note.value || undefined, revision: alert.revision });
      localStorage.setItem(OPERATOR, by.value);
      toast(status === 'queued' ? 'The acknowledgement is queued.' : 'Acknowledged.');
      announce('alert');
    },
  });
}

function row(alert) {
  const { assessment, acknowledged } = alert;
  const figure = (label, value) => h('div', h('dt', label), h('dd', value));
  const station = assessment.station && `station ${assessment.station}`;
  return h(`li.alert.${alert.kind}.${acknowledged ? 'acknowledged' : 'open'}`, { 'data-building': alert.building },
    h('div',
      h('h3', link(api.path`#/buildings/${alert.building}`, assessment.buildingName), levelBadge(alert)),
      h('p', ago(alert.raised), ' · ', joined(
        assessment.event ?? 'Unnamed earthquake',
        station,
        assessment.distance != null && `${measured(assessment.distance, 'distance')} away`,
        alert.revision > 1 && `revision ${alert.revision}`)),
      assessment.warnings?.map(warning => h('p.doubt', warning)),
      acknowledged && h('p', `Acknowledged${acknowledged.by ? ` by ${acknowledged.by}` : ''} `, ago(acknowledged.time),
        acknowledged.note && `: ${acknowledged.note}`)),
    h('dl',
      figure('Drift', percent(alert.drift)),
      figure('Ductility', fixed(assessment.ductility, 2)),
      figure('PGA', `${fixed(assessment.pga, 3)} g`)),
    !acknowledged && h('button', {
      type: 'button',
      'data-key': alert.id,
      'aria-label': `Acknowledge: ${assessment.buildingName}`,
      onclick: () => acknowledge(alert),
    }, 'Acknowledge'));
}

export const worstFirst = alerts => [...alerts].sort((a, b) => level(b).rank - level(a).rank || (b.drift ?? 0) - (a.drift ?? 0));
export const alertList = alerts => h('ul.alerts', alerts.map(row));
