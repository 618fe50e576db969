# Control software for a laboratory analyser is released after 26 failures were debugged in test.
# Some customers will work it harder than the test did, and others less.
# What availability can a service contract promise?
model: systemability-availability
title: Analyser availability at a customer's site
time-unit: days

perfect-debugging: 0.9
debugged: 26
# In test it first failed every 5 days, and each corrected fault lowered the rate by a tenth.
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
# The first fix took 2 days, and later ones take longer. The site does not change that.
repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}
# A site multiplies the failure rate by a factor with mean 1 and standard deviation 0.7.
environment: {kind: gamma, shape: 2, rate: 2}

times: {from: 0, to: 365, points: 74}
