# A new scheduler runs a render farm. When it crashes it is back within seconds, but every running job is lost.
# How many jobs will its first 1,000 hours cost?
model: performability
title: Render jobs under a new scheduler
time-unit: hours

# Nine crashes in ten lead to a fix that works.
perfect-debugging: 0.9
# At first it crashes every 5 hours. Each corrected fault lowers the rate by a tenth.
failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
# Two jobs arrive in an hour, and a job needs a quarter of an hour on average.
arrivals: {kind: constant, rate: 2}
processing: {kind: exponential, rate: 4}

times: {from: 0, to: 1000, points: 101}
