# The order service of fit.yaml is released as it stands. How many orders will its failures spoil in the first year?
model: systemability
title: Order service, lost orders in the field
time-unit: hours

# These three come from the fit, which runs first.
failure-rate: {from: fit.yaml, value: failure-rate}
debugged: {from: fit.yaml, value: debugged}
perfect-debugging: {from: fit.yaml, value: perfect-debugging}

# A site multiplies the failure rate of the test by a factor with mean 1 and standard deviation 0.5.
environment: {kind: gamma, shape: 4, rate: 4}
# 60 orders arrive in an hour, and each is in process for 5 minutes on average.
arrivals: {kind: constant, rate: 60}
processing: {kind: exponential, rate: 12}

times: {from: 0, to: 8760, points: 74}
