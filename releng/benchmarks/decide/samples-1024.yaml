# The README's study with three uncertain inputs.
model: system
time-unit: hours
units:
  balancer: {mtbf: 30 years, mttr: 2 h}
  uplink:   {mtbf: 5000 h, mttr: 4 h}
  web:      {mtbf: 1000 h, mttr: 1 h}
  database: {mtbf: 20 weeks, mttr: 8 h}
structure: balancer * (uplink * database * atleast(2, web[3]) + uplink * database * atleast(2, web[3]))
repair: highest-repair-rate
times: [1, 3, 8, 24, 168, 720, 2190, 8760]
uncertain:
  units.database.mtbf: {kind: lognormal, median: 20 weeks, error-factor: 2}
  units.uplink.mtbf: {kind: lognormal, median: 5000 h, error-factor: 3}
  units.balancer.mttr: {kind: triangular, min: 1 h, mode: 2 h, max: 5 h}
