# A four-storey chevron frame with buckling-restrained braces, pushed and shaken.
structure:
  model:
    planar: true
    materials:
      - {name: frame, fy: 345}
      - {name: core, fy: 290}
    nodes:
      - {name: A0, x: 0, z: 0, support: pinned}
      - {name: B0, x: 9, z: 0, support: pinned}
      - {name: A1, x: 0, z: 4.5}
      - {name: M1, x: 4.5, z: 4.5}
      - {name: B1, x: 9, z: 4.5}
      - {name: A2, x: 0, z: 8.3}
      - {name: M2, x: 4.5, z: 8.3}
      - {name: B2, x: 9, z: 8.3}
      - {name: A3, x: 0, z: 12.1}
      - {name: M3, x: 4.5, z: 12.1}
      - {name: B3, x: 9, z: 12.1}
      - {name: A4, x: 0, z: 15.9}
      - {name: M4, x: 4.5, z: 15.9}
      - {name: B4, x: 9, z: 15.9}
    members:
      - {from: A0, to: A1, section: W14x145, material: frame}
      - {from: B0, to: B1, section: W14x145, material: frame}
      - {from: A1, to: M1, section: W21x73, material: frame, deadLoad: 20, pinned: start}
      - {from: M1, to: B1, section: W21x73, material: frame, deadLoad: 20, pinned: end}
      - {from: A0, to: M1, kind: brb, area: 40 cm2, material: core}
      - {from: B0, to: M1, kind: brb, area: 40 cm2, material: core}
      - {from: A1, to: A2, section: W14x145, material: frame}
      - {from: B1, to: B2, section: W14x145, material: frame}
      - {from: A2, to: M2, section: W21x73, material: frame, deadLoad: 20, pinned: start}
      - {from: M2, to: B2, section: W21x73, material: frame, deadLoad: 20, pinned: end}
      - {from: A1, to: M2, kind: brb, area: 33 cm2, material: core}
      - {from: B1, to: M2, kind: brb, area: 33 cm2, material: core}
      - {from: A2, to: A3, section: W14x82, material: frame}
      - {from: B2, to: B3, section: W14x82, material: frame}
      - {from: A3, to: M3, section: W21x73, material: frame, deadLoad: 20, pinned: start}
      - {from: M3, to: B3, section: W21x73, material: frame, deadLoad: 20, pinned: end}
      - {from: A2, to: M3, kind: brb, area: 26 cm2, material: core}
      - {from: B2, to: M3, kind: brb, area: 26 cm2, material: core}
      - {from: A3, to: A4, section: W14x82, material: frame}
      - {from: B3, to: B4, section: W14x82, material: frame}
      - {from: A4, to: M4, section: W21x73, material: frame, deadLoad: 20, pinned: start}
      - {from: M4, to: B4, section: W21x73, material: frame, deadLoad: 20, pinned: end}
      - {from: A3, to: M4, kind: brb, area: 16 cm2, material: core}
      - {from: B3, to: M4, kind: brb, area: 16 cm2, material: core}
    floors:
      - {z: 4.5, mass: 250, leaningLoad: 2270}
      - {z: 8.3, mass: 250, leaningLoad: 2270}
      - {z: 12.1, mass: 250, leaningLoad: 2270}
      - {z: 15.9, mass: 200, leaningLoad: 1780}
    hinges: {hardening: 0.02}
records:
  simulate: {count: 3, seed: 1}
  scale: {pga: 0.4}
evaluation:
  pushover: {pattern: triangular, targetDrift: 0.01}
  history: {}
