# A three-storey office with moment frames on two sides, braced bays on the others, and gravity bays between.
structure:
  frame:
    grid: {x: [0, 9, 18, 27, 36], y: [0, 8, 16, 24]}
    momentFrames: [A1-E1, A4-E4]
    bracedBays: [{bay: A2-A3, pattern: chevron}, {bay: E2-E3, pattern: chevron}]
    steel: {fy: 345, braceFy: 290}
    storeys:
      - {height: 4.5, deadLoad: 4.5, liveLoad: 2.4, column: W14x193, beam: W27x94,
         gravityColumn: W14x109, gravityBeam: W21x62, braceArea: 50 cm2}
      - {height: 3.9, deadLoad: 4.5, liveLoad: 2.4, column: W14x193, beam: W27x84,
         gravityColumn: W14x82, gravityBeam: W21x62, braceArea: 38 cm2}
      - {height: 3.9, deadLoad: 4.0, liveLoad: 1.0, column: W14x145, beam: W24x62,
         gravityColumn: W14x61, gravityBeam: W21x50, braceArea: 22 cm2}
direction: 30
records:
  simulate: {count: 3, seed: 1}
  scale: {pga: 0.4}
evaluation:
  pushover: {pattern: triangular, targetDrift: 0.02}
  history: {}
