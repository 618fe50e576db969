# The README's study with three uncertain inputs.
model: system
time-unit: hours
units:
  balancer: {failure-rate: 4e-6, repair-rate: 0.5}
  uplink:   {failure-rate: 2e-4, repair-rate: 0.25}
  web:      {failure-rate: 1e-3, repair-rate: 1}
  database: {failure-rate: 3e-4, repair-rate: 0.125}
structure: balancer * (uplink * database * atleast(2, web[3]) + uplink * database * atleast(2, web[3]))
repair: highest-repair-rate
times: [1, 3, 8, 24, 168, 720, 2190, 8760]
uncertain:
  units.database.failure-rate: {kind: lognormal, median: 3e-4, error-factor: 2}
  units.uplink.failure-rate: {kind: lognormal, median: 2e-4, error-factor: 3}
  units.balancer.repair-rate: {kind: triangular, min: 0.2, mode: 0.5, max: 1}
