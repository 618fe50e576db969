# A plant loses its cooling if the power fails, or if both trains of pump and valve do.
model: fault-tree
title: Loss of cooling
top: no-cooling
mission-time: 11 months

# Gates are and, or, atleast(k, ...), not and xor, nested freely. A name is the same event wherever it stands.
gates:
  no-cooling: or(power, and(train-a, train-b))
  train-a: or(pump-a, valve-a)
  train-b: or(pump-b, valve-b, b-in-service)

events:
  power: {probability: 1e-5}
  # A pump's failure shows at once, and it is repaired.
  pump-a: {mtbf: 20000 h, mttr: 8 h}
  pump-b: {mtbf: 20000 h, mttr: 8 h}
  # A stuck valve is found only by its test.
  valve-a: {failure-rate: 2e-6 /h, test-interval: 6 months}
  valve-b: {failure-rate: 2e-6 /h, test-interval: 6 months}
  # A house event: set it to true to see the risk while train B is being serviced.
  b-in-service: false
