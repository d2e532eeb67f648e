// How performance levels and kinds of record are shown. Only what is live takes a level's colour.
import { h } from './dom.js';
import { count } from './format.js';
import { badge } from './parts.js';

const LEVELS = {
  clear: { label: 'All clear', tone: 'good', rank: 0 },
  operational: { label: 'Operational', tone: 'warn', rank: 1 },
  lifeSafe: { label: 'Life safe', tone: 'bad', rank: 2 },
  unknown: { label: 'Not known', tone: 'bad', rank: 3 },
  nearCollapse: { label: 'Near collapse', tone: 'severe', rank: 4 },
  collapse: { label: 'Collapse', tone: 'severe', rank: 5 },
};

export const DEFAULT_LIMITS = [0.002, 0.005, 0.015, 0.025];

/** A flexible frame can drift so far without yielding: its partitions and cladding need a look, not its structure. */
const ELASTIC = { label: 'Stayed elastic', tone: 'warn', rank: 1.5 };
const stayedElastic = item => item.level === 'lifeSafe' && ((item.assessment ?? item).ductility ?? Infinity) <= 1;

export const level = item => (stayedElastic(item) ? ELASTIC : LEVELS[item.level] ?? LEVELS.unknown);
export const isLive = item => item.kind === 'live';

/** The level of an alert or an assessment, after its kind unless that is live. */
export function levelBadge(item) {
  const { label, tone } = level(item);
  return isLive(item)
    ? badge(tone, label)
    : h('span.badges', badge('unreal', item.kind === 'drill' ? 'Drill' : 'Archive'), badge('', label));
}

/** A building's condition if real shaking gave it. */
export const realCondition = ({ condition }) => (condition && isLive(condition) ? condition : null);

/** A building's state. One that no station reaches never shows a green light. */
export function conditionBadge({ condition, watched }) {
  const shown = condition && (watched || condition.level !== 'clear');
  if (!shown && watched) return h('span.muted', 'No shaking yet');
  return h('span.badges', shown && levelBadge(condition), !watched && badge('unwatched', 'Not watched'));
}

/** A badge for each level that some buildings are at, the worst first. */
export const levelCounts = (levels, elastic) => Object.entries(LEVELS)
  .map(([name, look]) => [look, levels[name] - (name === 'lifeSafe' ? elastic : 0)])
  .concat([[ELASTIC, elastic]])
  .filter(([, number]) => number > 0)
  .sort(([a], [b]) => b.rank - a.rank)
  .map(([{ label, tone }, number]) => badge(tone, `${label}: ${count(number)}`));
