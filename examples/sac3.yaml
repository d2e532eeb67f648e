# The SAC three-storey moment frame for Los Angeles (FEMA 355C, model M1), pushed and shaken.
# It is one of two perimeter frames, so it has half the mass. The rest of that half's weight leans on it.
structure:
  damping: 2%
  model:
    planar: true
    materials:
      - {name: beams, e: 29000 ksi, fy: 49.2 ksi}
      - {name: columns, e: 29000 ksi, fy: 57.6 ksi}
    nodes:
      - {name: A0, x: 0 ft, z: 0 ft, support: fixed}
      - {name: B0, x: 30 ft, z: 0 ft, support: fixed}
      - {name: C0, x: 60 ft, z: 0 ft, support: fixed}
      - {name: D0, x: 90 ft, z: 0 ft, support: fixed}
      - {name: E0, x: 120 ft, z: 0 ft, support: fixed}
      - {name: A1, x: 0 ft, z: 13 ft}
      - {name: B1, x: 30 ft, z: 13 ft}
      - {name: C1, x: 60 ft, z: 13 ft}
      - {name: D1, x: 90 ft, z: 13 ft}
      - {name: E1, x: 120 ft, z: 13 ft}
      - {name: A2, x: 0 ft, z: 26 ft}
      - {name: B2, x: 30 ft, z: 26 ft}
      - {name: C2, x: 60 ft, z: 26 ft}
      - {name: D2, x: 90 ft, z: 26 ft}
      - {name: E2, x: 120 ft, z: 26 ft}
      - {name: A3, x: 0 ft, z: 39 ft}
      - {name: B3, x: 30 ft, z: 39 ft}
      - {name: C3, x: 60 ft, z: 39 ft}
      - {name: D3, x: 90 ft, z: 39 ft}
      - {name: E3, x: 120 ft, z: 39 ft}
    members:
      - {from: A0, to: A1, section: W14x257, material: columns}
      - {from: B0, to: B1, section: W14x311, material: columns}
      - {from: C0, to: C1, section: W14x311, material: columns}
      - {from: D0, to: D1, section: W14x257, material: columns}
      - {from: E0, to: E1, section: W14x68, material: columns, angle: 90}
      - {from: A1, to: B1, section: W33x118, material: beams, deadLoad: 1 klf}
      - {from: B1, to: C1, section: W33x118, material: beams, deadLoad: 1 klf}
      - {from: C1, to: D1, section: W33x118, material: beams, deadLoad: 1 klf}
      - {from: D1, to: E1, section: W21x44, material: beams, deadLoad: 1 klf, pinned: both}
      - {from: A1, to: A2, section: W14x257, material: columns}
      - {from: B1, to: B2, section: W14x311, material: columns}
      - {from: C1, to: C2, section: W14x311, material: columns}
      - {from: D1, to: D2, section: W14x257, material: columns}
      - {from: E1, to: E2, section: W14x68, material: columns, angle: 90}
      - {from: A2, to: B2, section: W30x116, material: beams, deadLoad: 1 klf}
      - {from: B2, to: C2, section: W30x116, material: beams, deadLoad: 1 klf}
      - {from: C2, to: D2, section: W30x116, material: beams, deadLoad: 1 klf}
      - {from: D2, to: E2, section: W21x44, material: beams, deadLoad: 1 klf, pinned: both}
      - {from: A2, to: A3, section: W14x257, material: columns}
      - {from: B2, to: B3, section: W14x311, material: columns}
      - {from: C2, to: C3, section: W14x311, material: columns}
      - {from: D2, to: D3, section: W14x257, material: columns}
      - {from: E2, to: E3, section: W14x68, material: columns, angle: 90}
      - {from: A3, to: B3, section: W24x68, material: beams, deadLoad: 0.85 klf}
      - {from: B3, to: C3, section: W24x68, material: beams, deadLoad: 0.85 klf}
      - {from: C3, to: D3, section: W24x68, material: beams, deadLoad: 0.85 klf}
      - {from: D3, to: E3, section: W21x44, material: beams, deadLoad: 0.85 klf, pinned: both}
    floors:
      - {z: 13 ft, mass: 1054.5 kip, leaningLoad: 934.5 kip}
      - {z: 26 ft, mass: 1054.5 kip, leaningLoad: 934.5 kip}
      - {z: 39 ft, mass: 1141.5 kip, leaningLoad: 1039.5 kip}
    hinges: {model: bilinear, hardening: 3%}
records:
  simulate: {count: 3, seed: 1}
  scale: {pga: 0.4}
evaluation:
  pushover: {pattern: triangular, targetDrift: 2%}
  history: {}
