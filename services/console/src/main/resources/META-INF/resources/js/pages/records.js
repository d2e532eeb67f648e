import * as api from '../api.js';
import { debounce, h } from '../dom.js';
import { fixed, joined } from '../format.js';
import { card, empty, heading, link, table } from '../parts.js';
import { paged } from '../region.js';
import { isUs, numberColumn } from '../units.js';
import { uploader } from './upload.js';

const columns = () => [
  ['Record', record => [link(api.path`#/records/${record.id}`, record.name), h('small', joined(record.station, record.component))], 'text'],
  ['Earthquake', record => record.event, 'text.wide'],
  ['Magnitude', record => fixed(record.magnitude, 1), 'number.wide'],
  numberColumn('Distance', 'distance', record => record.distance, 1, 'number.wide'),
  ['PGA (g)', record => fixed(record.pga, 3), 'number'],
  numberColumn('PGV', 'velocity', record => record.pgv, isUs() ? 1 : 3, 'number'),
  ['5–95% duration (s)', record => fixed(record.duration5to95, 1), 'number.wide'],
];

export function records(signal) {
  const search = h('input', {
    type: 'search',
    placeholder: 'Name, earthquake or station',
    'aria-label': 'Search records',
    oninput: debounce(() => list.rewind(), 200),
  });
  const list = paged(signal, {
    on: ['record'],
    load: async page => {
      const query = search.value.trim();
      return { ...(await api.get(`${api.path`records?q=${query}`}&${page}`)), query };
    },
    render: items => {
      if (items.length) return table('Records', columns(), items);
      return search.value.trim()
        ? empty('No record matches', 'Try a part of a file name, an earthquake or a station.')
        : empty('The library is empty', 'Drop record files above to add them.');
    },
  });
  return [
    heading({ title: 'Records', text: 'Ground motions in the library, one row a channel.' }),
    uploader(signal),
    card('Library', list, search),
  ];
}
