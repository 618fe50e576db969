model: rejuvenation
title: Restarting a billing server
time-unit: hours
mean-robust-time: 240
mean-repair-time: 0.5
repair-cost: 5000
mean-rejuvenation-time: 0.1667
rejuvenation-cost: 500
failure-time: {kind: weibull, shape: 2, scale: 2437}
objective: cost-effectiveness
