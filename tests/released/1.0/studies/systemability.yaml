model: systemability
title: Analyser runs at a customer's site
time-unit: days
perfect-debugging: 0.9
debugged: 26
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
environment: {kind: gamma, shape: 2, rate: 2}
arrivals: {kind: constant, rate: 2}
processing: {kind: exponential, rate: 4}
times: [10, 100]
