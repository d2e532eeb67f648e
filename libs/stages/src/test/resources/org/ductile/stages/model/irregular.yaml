# Everything that a grid cannot hold: a skewed plan, a basement, a splice, a leaning column, a transfer beam,
# a cantilever, a landing between floors, pins, an ordinary brace and restrained ones.
structure:
  damping: 0.03
  model:
    materials:
      - {name: steel, fy: 345}
      - {name: core, e: 190000, fy: 260}
    sections:
      - {name: post, area: 0.02, inertia: 4.5e-4, weakInertia: 1.6e-4, torsion: 3e-6, plasticModulus: 0.0028, weakPlasticModulus: 0.0013}
      - {name: light, area: 0.014, inertia: 2.5e-4, weakInertia: 0.9e-4, torsion: 2e-6, plasticModulus: 0.0018, weakPlasticModulus: 0.0008}
      - {name: beam, area: 0.01, inertia: 3.4e-4, weakInertia: 0.2e-4, torsion: 1e-6, plasticModulus: 0.0017, weakPlasticModulus: 0.0003}
      - {name: girder, area: 0.02, inertia: 14e-4, weakInertia: 0.8e-4, torsion: 3e-6, plasticModulus: 0.005, weakPlasticModulus: 0.0008}
      - {name: tube, area: 0.0012, inertia: 0.6e-4, weakInertia: 0.6e-4, torsion: 1e-6}
    nodes:
      - {name: Ab, x: 0, y: 0, z: -3, support: pinned}
      - {name: A0, x: 0, y: 0, z: 0, support: lateral}
      - {name: B0, x: 8, y: 0, z: 0, support: fixed}
      - {name: C0, x: 10, y: 7, z: -1, support: fixed}
      - {name: D0, x: 1, y: 6, z: 0, support: pinned}
      - {name: As, x: 0, y: 0, z: 2.2}
      - {name: Bs, x: 8, y: 0, z: 2.2}
      - {name: A1, x: 0, y: 0, z: 4.5}
      - {name: T1, x: 5, y: 0, z: 4.5}
      - {name: B1, x: 8, y: 0, z: 4.5}
      - {name: C1, x: 9, y: 7, z: 4.5, deadLoad: 60}
      - {name: D1, x: 1, y: 6, z: 4.5}
      - {name: E1, x: -1, y: 6, z: 4.5, deadLoad: 20, liveLoad: 15}
      - {name: Ds, x: 1, y: 6, z: 5.7}
      - {name: A2, x: 0, y: 0, z: 8}
      - {name: T2, x: 5, y: 0, z: 8}
      - {name: C2, x: 9, y: 7, z: 8}
      - {name: D2, x: 1, y: 6, z: 8}
    members:
      - {from: Ab, to: A0, section: post, material: steel}
      - {from: A0, to: B0, section: beam, material: steel, deadLoad: 15}
      - {from: A0, to: As, section: post, material: steel, deadLoad: 2}
      - {from: As, to: A1, section: post, material: steel}
      - {from: B0, to: Bs, section: post, material: steel, angle: 90}
      - {from: B1, to: Bs, section: post, material: steel, angle: 90, pinned: start}
      - {from: As, to: Bs, section: beam, material: steel, deadLoad: 6, pinned: end}
      - {from: C0, to: C1, section: post, material: steel, deadLoad: 3}
      - {from: D0, to: D1, section: post, material: steel, angle: 30}
      - {from: A1, to: T1, section: girder, material: steel, deadLoad: 25, liveLoad: 10}
      - {from: T1, to: B1, section: girder, material: steel, deadLoad: 25, liveLoad: 10}
      - {from: B1, to: C1, section: beam, material: steel, deadLoad: 22, pinned: both}
      - {from: C1, to: D1, section: beam, material: steel, deadLoad: 25}
      - {from: D1, to: A1, section: beam, material: steel, deadLoad: 22, pinned: start}
      - {from: D1, to: E1, section: beam, material: steel, deadLoad: 10}
      - {from: B0, to: C1, kind: brb, area: 0.0012, material: core}
      - {from: A0, to: D1, kind: brb, area: 0.001, material: core}
      - {from: A1, to: A2, section: light, material: steel}
      - {from: T1, to: T2, section: light, material: steel, angle: 60}
      - {from: C1, to: C2, section: light, material: steel, angle: 90}
      - {from: D1, to: Ds, section: post, material: steel, angle: 30}
      - {from: Ds, to: D2, section: light, material: steel, angle: 30}
      - {from: A2, to: T2, section: beam, material: steel, deadLoad: 20}
      - {from: T2, to: C2, section: beam, material: steel, deadLoad: 18}
      - {from: C2, to: D2, section: beam, material: steel, deadLoad: 20}
      - {from: D2, to: A2, section: beam, material: steel, deadLoad: 18}
      - {from: A1, to: D2, section: tube, material: steel, pinned: both}
    floors:
      - {z: 4.5, mass: 130, inertia: 1400, centre: [4.2, 3.4], leaningLoad: 500}
      - {z: 8, mass: 90, inertia: 700, centre: [3.8, 3.3], leaningLoad: 380}
    hinges: {model: bilinear, hardening: 0.03}
