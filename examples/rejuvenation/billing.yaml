# A billing server leaks memory until it crashes. A planned restart is shorter and cheaper than a crash.
# How long after the alarm should it be restarted?
model: rejuvenation
title: Restarting a billing server
time-unit: hours

# After a start it runs soundly for 10 days on average, until a memory alarm shows that it has turned failure-prone.
mean-robust-time: 240
# A crash means half an hour down at 5,000 an hour; a planned restart, 10 minutes at 500 an hour.
mean-repair-time: 0.5
repair-cost: 5000
mean-rejuvenation-time: 0.1667
rejuvenation-cost: 500
# From the alarm to a crash takes 90 days on average, and the hazard rises with age.
# With observed times, write them in place of this line, as in  data: [2088, 2456, 508, 1713]
failure-time: {kind: weibull, shape: 2, scale: 2437}

# Or availability, or cost-rate.
objective: cost-effectiveness
