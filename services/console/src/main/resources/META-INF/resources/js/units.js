// The reader's choice of SI or US units. The API's values are always in SI, and are converted only to be shown.
import { fill, h } from './dom.js';
import { fixed, number, quantity } from './format.js';

const KEY = 'ductile.units';
const INCH = 0.0254;
const FOOT = 12 * INCH;
const KIP_MASS = 0.45359237;
const KIP = KIP_MASS * 9.80665;

/** As in Measure.java: the API's unit, the US unit, and the size of that in the API's. */
const MEASURES = {
  length: ['m', 'ft', FOOT],
  displacement: ['m', 'in', INCH],
  distance: ['km', 'mi', 5.28 * FOOT],
  velocity: ['m/s', 'in/s', INCH],
  speed: ['m/s', 'ft/s', FOOT],
  force: ['kN', 'kip', KIP],
  stiffness: ['kN/m', 'kip/in', KIP / INCH],
  mass: ['t', 'kip', KIP_MASS],
};

const changes = new EventTarget();

/** A browser may refuse storage. The choice then lasts as long as the page. */
function stored(action) {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

let us = stored(storage => storage.getItem(KEY)) === 'us';

export const isUs = () => us;
export const symbol = measure => MEASURES[measure][us ? 1 : 0];
export const converted = (value, measure) => (value == null || !us ? value : value / MEASURES[measure][2]);
export const titled = (name, measure) => `${name} (${symbol(measure)})`;
export const measured = (value, measure) => quantity(converted(value, measure), symbol(measure));
export const tile = (label, value, measure) => [label, number(converted(value, measure)), symbol(measure)];
export const numberColumn = (name, measure, value, digits, style) =>
  [titled(name, measure), item => fixed(converted(value(item), measure), digits), style];

/** The address of a report or its tables, in the chosen units. */
export const withUnits = route => (us ? `${route}${route.includes('?') ? '&' : '?'}units=us` : route);

export const onUnits = (signal, action) => changes.addEventListener('change', action, { signal });

/** An element that holds render(), anew after each change of units. */
export function inUnits(signal, tag, render) {
  const element = h(tag, render());
  onUnits(signal, () => fill(element, render()));
  return element;
}

/** Makes a button the switch. Other tabs follow it. */
export function connectSwitch(button) {
  function choose(chosen) {
    us = chosen;
    button.setAttribute('aria-checked', us);
    changes.dispatchEvent(new Event('change'));
  }
  button.setAttribute('aria-checked', us);
  button.addEventListener('click', () => {
    choose(!us);
    stored(storage => storage.setItem(KEY, us ? 'us' : 'si'));
  });
  addEventListener('storage', ({ key, newValue }) => key === KEY && choose(newValue === 'us'));
}
