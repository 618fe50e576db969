model: availability
title: Dispatch system in its pilot
time-unit: days
perfect-debugging: 0.9
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}
times: [10, 100]
faults: [5, 10, 20]
