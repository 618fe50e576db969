# A pumping station needs two of its three trains. Pumps wear out, so a new station is better than an old one.
# The spare train ages slowly while it waits, and does not always start. One crew does all the repairs.
model: system
title: Pumping station that wears out
time-unit: days

units:
  pump:
    failure-time: {kind: weibull, shape: 2.5, scale: 2 years}
    repair-time: {kind: lognormal, median: 3 days, error-factor: 3}
    dormancy: 0.05
    start-failure: 2 %
  motor: {mtbf: 8 years, repair-time: {kind: constant, value: 5 days}}
  controller: {mtbf: 25 years, mttr: 8 h}

blocks:
  train: motor * pump
structure: controller * standby(2, train[3])

precision: 5 %               # these distributions are simulated
times: [3 months, 1 year, 2 years, 5 years, 10 years]
