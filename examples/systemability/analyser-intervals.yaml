# Control software for a laboratory analyser is released after 26 failures were debugged in test.
# Some customers will work it harder than the test did, and others less.
# How long will it run until the next failures?
model: systemability-intervals
title: Times between failures at a customer's site
time-unit: days

# In test it first failed every 5 days, and each corrected fault lowered the rate by a tenth.
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
# Above 1, the hazard rises with the time since the last failure.
shape: 1.4
# A site multiplies the failure rate by a factor with mean 1 and standard deviation 0.7.
environment: {kind: gamma, shape: 2, rate: 2}

# Failure 27 is the first after release.
failures: [27, 32, 37]
times: {from: 0, to: 200, points: 101}
