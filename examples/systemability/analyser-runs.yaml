# Control software for a laboratory analyser is released after 26 failures were debugged in test.
# Some customers will work it harder than the test did, and others less.
# How many failures and spoilt runs should a site expect?
model: systemability
title: Analyser runs at a customer's site
time-unit: days

perfect-debugging: 0.9
debugged: 26
# In test it first failed every 5 days, and each corrected fault lowered the rate by a tenth.
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
# A site multiplies the failure rate by a factor with mean 1 and standard deviation 0.7.
environment: {kind: gamma, shape: 2, rate: 2}
# Two runs start in a day, and a run takes 6 hours on average. Leave both out to count only failures.
arrivals: {kind: constant, rate: 2}
processing: {kind: exponential, rate: 4}

times: {from: 0, to: 1000, points: 101}
