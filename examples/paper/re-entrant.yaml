# The re-entrant building of Farahanchi Baradaran and Behnamfar (2019), for a damage index of 0.5.
# The sections are those of its code design. docs/theory/four-buildings.md says what is assumed.
records:
  simulate: {count: 8, seed: 1}
  scale: {toSpectrum: {}}
spectrum:
  asce7: {sds: 1.0, sd1: 0.6, tl: 8}
structure:
  frame:
    grid: {x: [0, 5.5, 11, 16.5, 22], y: [0, 5.5, 11, 16.5, 22]}
    storeys:
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX240x15, beam: IPE270, without: [C5]}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX240x18, beam: IPE300}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX240x15, beam: IPE270}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX220x15, beam: IPE270}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX200x15, beam: IPE270}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX200x15, beam: IPE240}
design:
  modalDuctility: {damageIndex: 0.5, ultimateDuctility: 3.8, overstrength: 3.64, energy: tables, reduction: 5}
  sizing: {holdPeriods: true, omega: 2.8}
evaluation:
  pushover: {siteFactor: 90}
