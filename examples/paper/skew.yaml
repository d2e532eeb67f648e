# The building with non-perpendicular frames of Farahanchi Baradaran and Behnamfar (2019), for a damage index of 0.5.
# The sections are those of its code design. docs/theory/four-buildings.md says what is assumed.
records:
  simulate: {count: 8, seed: 1}
  scale: {toSpectrum: {}}
spectrum:
  asce7: {sds: 1.0, sd1: 0.6, tl: 8}
structure:
  frame:
    columns: [
      {name: A1, x: -11, y: 0}, {name: B1, x: -5.5, y: 0}, {name: C1, x: 0, y: 0},
      {name: D1, x: 5.5, y: 0}, {name: E1, x: 11, y: 0},
      {name: A2, x: -12.375, y: 5.5}, {name: B2, x: -6.1875, y: 5.5}, {name: C2, x: 0, y: 5.5},
      {name: D2, x: 6.1875, y: 5.5}, {name: E2, x: 12.375, y: 5.5},
      {name: A3, x: -13.75, y: 11}, {name: B3, x: -6.875, y: 11}, {name: C3, x: 0, y: 11},
      {name: D3, x: 6.875, y: 11}, {name: E3, x: 13.75, y: 11},
      {name: A4, x: -15.125, y: 16.5}, {name: B4, x: -7.5625, y: 16.5}, {name: C4, x: 0, y: 16.5},
      {name: D4, x: 7.5625, y: 16.5}, {name: E4, x: 15.125, y: 16.5},
      {name: A5, x: -16.5, y: 22}, {name: B5, x: -8.25, y: 22}, {name: C5, x: 0, y: 22},
      {name: D5, x: 8.25, y: 22}, {name: E5, x: 16.5, y: 22}]
    beams: [
      [A1, B1], [B1, C1], [C1, D1], [D1, E1],
      [A2, B2], [B2, C2], [C2, D2], [D2, E2],
      [A3, B3], [B3, C3], [C3, D3], [D3, E3],
      [A4, B4], [B4, C4], [C4, D4], [D4, E4],
      [A5, B5], [B5, C5], [C5, D5], [D5, E5],
      [A1, A2], [A2, A3], [A3, A4], [A4, A5],
      [B1, B2], [B2, B3], [B3, B4], [B4, B5],
      [C1, C2], [C2, C3], [C3, C4], [C4, C5],
      [D1, D2], [D2, D3], [D3, D4], [D4, D5],
      [E1, E2], [E2, E3], [E3, E4], [E4, E5]]
    storeys:
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX300x20, beam: IPE360}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX300x18, beam: IPE360}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX300x18, beam: IPE360}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX280x18, beam: IPE360}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX280x18, beam: IPE330}
      - {height: 3.5, deadLoad: 5.884, liveLoad: 1.961, column: BOX240x18, beam: IPE330}
design:
  modalDuctility: {damageIndex: 0.5, ultimateDuctility: 3.8, overstrength: 3.64, energy: tables, reduction: 5}
  sizing: {holdPeriods: true, omega: 2.8}
evaluation:
  pushover: {siteFactor: 90}
