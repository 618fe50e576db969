model: system
title: Two pumps
time-unit: hours
units:
  pump: {failure-rate: 0.1, repair-rate: 1}
structure: pump + pump
times: [1, 10]
sweep:
  crews: [1, 2]
  units.pump.repair-rate: [1, 2]
sensitivity: steady-unavailability
