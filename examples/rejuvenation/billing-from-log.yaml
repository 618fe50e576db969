# A billing server leaks memory until it crashes. No distribution is assumed here:
# the time to restart is estimated from a log of 60 crashes (simulated for this example).
model: rejuvenation
title: Restarting a billing server, from its crash log
time-unit: hours

# After a start it runs soundly for 10 days on average, until a memory alarm shows that it has turned failure-prone.
mean-robust-time: 240
# A crash means half an hour down at 5,000 an hour; a planned restart, 10 minutes at 500 an hour.
mean-repair-time: 0.5
repair-cost: 5000
mean-rejuvenation-time: 0.1667
rejuvenation-cost: 500
# The hours from each alarm to the crash that followed.
data: crashes.csv
# All hosts run the same software under the same load.
ignore-columns: [host]
