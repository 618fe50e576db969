model: systemability-availability
title: Analyser availability at a customer's site
time-unit: days
perfect-debugging: 0.9
debugged: 26
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}
environment: {kind: gamma, shape: 2, rate: 2}
times: [10, 100]
