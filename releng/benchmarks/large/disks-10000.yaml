# Interchangeable units, which are counted and not told apart.
model: system
time-unit: hours
units:
  disk: {failure-rate: 2.0e-5, repair-rate: 0.05}
structure: atleast(9900, disk[10000])
crews: 30
times: [100, 8760]
