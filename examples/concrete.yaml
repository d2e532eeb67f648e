# Design a four-storey concrete building for a ductility of 3, check it, and tune its strengths.
# Its storeys reload towards their earlier peaks, and its weight softens them.
records:
  simulate: {count: 7, seed: 1}
  scale: {toSpectrum: {}}
spectrum:
  asce7: {sds: 1.0, sd1: 0.6, tl: 8}
structure:
  shear:
    heights: [4, 3.2, 3.2, 3.2]                       # m, from the bottom up
    masses: [320, 300, 300, 240]                      # t
    stiffnesses: [220000, 220000, 180000, 120000]     # kN/m, cracked
    hysteresis: peakOriented
    pDelta: true
design:
  modalDuctility: {ductility: 3}
evaluation:
  history: {}
  calibrate: {}
