model: chain
title: Database with automatic failover
time-unit: hours
parameters:
  lambda: 2e-4     # a server fails about twice a year
  mu: 0.125        # and is back after 8 hours
  coverage: 0.98   # the share of failovers that work
  failover: 120    # half a minute
  by-hand: 2       # half an hour
transitions:       # from, to, rate
  - [both, switching, lambda * coverage]
  - [both, stuck, lambda * (1 - coverage)]
  - [both, one, lambda]                      # the standby fails
  - [switching, one, failover]
  - [stuck, one, by-hand]
  - [one, both, mu]
  - [one, none, lambda]
  - [none, one, mu]
initial: both
up: [both, one]
rewards:
  queries: {both: 9000, one: 5000}           # a second; the standby serves reads
