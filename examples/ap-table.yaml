# The table of a_p by PGA, period and ductility of Farahanchi Baradaran and Behnamfar (2019).
# For their table, replace simulate with your records, drop count from bins, and add their conditions:
#   where: {magnitude: {min: 6, max: 8}, vs30: {min: 375, max: 750}, distance: {max: 50}}
records:
  simulate: {count: 14, seed: 1}
  bins: {count: 4, byField: true}
spectra:
  ductilities: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]
  perRecord: false
