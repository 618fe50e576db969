model: performability
title: Render jobs under a new scheduler
time-unit: hours
perfect-debugging: 0.9
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
arrivals: {kind: constant, rate: 2}
processing: {kind: exponential, rate: 4}
times: [10, 100]
