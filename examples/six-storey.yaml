# Design a six-storey shear building for a ductility of 2.4, then check it.
# For real records, replace simulate with   ids: [...]   from the dashboard's library.
# The command line can also read a folder of them: see docs/guides/records.md.
records:
  simulate: {count: 8, seed: 1}
  scale: {toSpectrum: {}}
spectrum:
  asce7: {sds: 1.0, sd1: 0.6, tl: 8}
structure:
  shear:
    heights: [3.5, 3.5, 3.5, 3.5, 3.5, 3.5]                           # m, from the bottom up
    masses: [310, 310, 310, 310, 310, 260]                            # t
    stiffnesses: [260000, 240000, 210000, 180000, 140000, 90000]      # kN/m
design:
  modalDuctility: {ductility: 2.4, damageIndex: 0.5, reduction: 5}
evaluation:
  history: {}
