model: systemability-intervals
title: Times between failures at a customer's site
time-unit: days
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
shape: 1.4
environment: {kind: gamma, shape: 2, rate: 2}
failures: [27, 32, 37]
times: [10, 100]
