# The order service of fit.yaml is released as it stands. What availability will it have in its first year?
model: systemability-availability
title: Order service, availability in the field
time-unit: hours

# These three come from the fit, which runs first.
failure-rate: {from: fit.yaml, value: failure-rate}
debugged: {from: fit.yaml, value: debugged}
perfect-debugging: {from: fit.yaml, value: perfect-debugging}

# Restoring the service takes 2 hours on average.
repair-rate: 0.5
# A site multiplies the failure rate of the test by a factor with mean 1 and standard deviation 0.5.
environment: {kind: gamma, shape: 4, rate: 4}

times: {from: 0, to: 8760, points: 74}
