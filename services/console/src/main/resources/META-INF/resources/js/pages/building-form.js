import * as api from '../api.js';
import { h } from '../dom.js';
import { field, form, input, quantityInput, refusal } from '../forms.js';
import { DEFAULT_LIMITS } from '../levels.js';
import { card, heading, linkButton, toast } from '../parts.js';
import { inUnits, measured, onUnits, titled } from '../units.js';
import { jsonField, modelFields } from './model-fields.js';

const scaled = (value, factor) => Number((value * factor).toPrecision(12));

function readLimits(control) {
  const limits = control.value.split(/[\s,;%]+/).filter(Boolean).map(Number);
  if (limits.some(Number.isNaN)) throw refusal(control.name, 'Give numbers, separated by commas.');
  return limits.map(limit => scaled(limit, 0.01));
}

/** Registers a building or, given an id, edits one. */
export async function buildingForm(signal, id) {
  const old = id ? await api.get(api.path`buildings/${id}`) : {};
  const key = input('id', id, { required: true, readonly: Boolean(id), maxlength: 200 });
  const name = input('name', old.name, { maxlength: 200 });
  const [latitude, longitude, bearing] = ['latitude', 'longitude', 'bearing'].map(path => quantityInput(path, old[path]));
  const radius = quantityInput('radius', old.radius, { measure: 'distance' });
  onUnits(signal, radius.show);
  const stations = h('textarea', { name: 'stations', rows: 2 }, old.stations?.join('\n'));
  const limits = input('driftLimits', old.driftLimits?.map(limit => scaled(limit, 100)).join(', '),
    { placeholder: DEFAULT_LIMITS.map(limit => scaled(limit, 100)).join(', ') });
  const spectrum = jsonField('spectrum', old.spectrum, { rows: 3, placeholder: '{"asce7": {"sds": 1.0, "sd1": 0.6, "tl": 8}}' });
  const model = modelFields(signal, old.structure);

  async function save() {
    const route = api.path`buildings/${id ?? key.value.trim()}`;
    const building = {
      name: name.value.trim() || undefined,
      latitude: latitude.given,
      longitude: longitude.given,
      radius: radius.given,
      bearing: bearing.given,
      stations: stations.value.split('\n').map(station => station.trim()).filter(Boolean),
      structure: model.read(),
      driftLimits: readLimits(limits),
      spectrum: spectrum.read(),
    };
    if (!id && await api.optional(api.get(route))) throw refusal('id', 'A building has this id already.');
    const listed = (await api.put(route, building)).status !== 'queued';
    toast(listed ? 'The building is saved.' : 'The building is sent, and will be listed once it is checked.');
    if (!signal.aborted) location.hash = listed ? `#/${route}` : '#/buildings';
  }

  return [
    heading({ title: id ? `Edit ${old.name ?? id}` : 'Register a building', back: 'Buildings' }),
    form(save,
      card('Building', h('div.padded.fields', field('Id', key, 'Short and permanent, such as north-tower.'), field('Name', name, 'What operators call it.'))),
      card('Ground motion', h('div.padded.fields',
        field('Latitude (°)', latitude),
        field('Longitude (°)', longitude),
        field(inUnits(signal, 'span', () => titled('Radius', 'distance')), radius,
          inUnits(signal, 'span', () => `${measured(10, 'distance')} by default; none if stations are named.`)),
        field('Bearing (°)', bearing, 'Of its x axis, clockwise from north. Without it, the worst direction is taken.'),
        field('Stations', stations, 'One a line: a name, or network.station.')),
      h('small', 'Give a position, stations, or both.')),
      card('Model', model),
      card('Limits', h('div.padded.fields',
        field('Drift limits (%)', limits, 'Up to four, rising. Passing the first raises an alert.'),
        field('Design spectrum (JSON)', spectrum, 'Optional. The shaking is compared with it.'))),
      h('div.actions',
        h('button.primary', { type: 'submit' }, id ? 'Save' : 'Register'),
        linkButton(id ? api.path`#/buildings/${id}` : '#/buildings', 'Cancel'))),
  ];
}
