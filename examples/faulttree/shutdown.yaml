# A safety function trips on two of three sensors, and closes either of two valves. Is it good enough for SIL 3?
model: fault-tree
title: A proof-tested shutdown function
# Just short of ten years, so that the cut sets and importance are those of the worst moment, before a test.
mission-time: 3649 days

gates:
  no-shutdown: or(sensors, logic, valves)
  sensors: atleast(2, sensor-1, sensor-2, sensor-3)
  valves: and(valve-1, valve-2)

# The rates of dangerous failures that no diagnostics detect.
events:
  sensor-1: {failure-rate: 500 FIT, test-interval: 1 year}
  sensor-2: {failure-rate: 500 FIT, test-interval: 1 year}
  sensor-3: {failure-rate: 500 FIT, test-interval: 1 year}
  logic: {failure-rate: 20 FIT, test-interval: 2 years}
  valve-1: {failure-rate: 2000 FIT, test-interval: 6 months}
  valve-2: {failure-rate: 2000 FIT, test-interval: 6 months}

common-cause:
  - {events: [sensor-1, sensor-2, sensor-3], beta: 5 %}
  - {events: [valve-1, valve-2], beta: 10 %}

require:
  average-probability: {at-most: 1e-3}
