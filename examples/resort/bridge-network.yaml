# Two cities are joined through a northern and a southern exchange, with a cross link between
# the exchanges. Each link lies on two of the four routes, so the links are shared units.
model: system
title: Bridge network
time-unit: days

units:
  west-north: {failure-rate: 0.004, repair-rate: 1,   shared: true}
  north-east: {failure-rate: 0.006, repair-rate: 1,   shared: true}
  west-south: {failure-rate: 0.010, repair-rate: 0.5, shared: true}
  south-east: {failure-rate: 0.003, repair-rate: 0.5, shared: true}
  cross:      {failure-rate: 0.008, repair-rate: 1,   shared: true}

structure: >
  west-north * north-east +
  west-south * south-east +
  west-north * cross * south-east +
  west-south * cross * north-east

crews: 2
fail-while-down: true  # diggers do not wait for an outage to end
