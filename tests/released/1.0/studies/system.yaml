model: system
title: Two-site web service
time-unit: hours
units:
  balancer: {failure-rate: 4e-6, repair-rate: 0.5}    # fails every 29 years, back in 2 hours
  uplink:   {failure-rate: 2e-4, repair-rate: 0.25}
  web:      {failure-rate: 1e-3, repair-rate: 1}
  database: {failure-rate: 3e-4, repair-rate: 0.125}  # a restore takes 8 hours
structure: >
  balancer * (uplink * database * atleast(2, web[3]) +
              uplink * database * atleast(2, web[3]))
repair: highest-repair-rate                           # the quickest repair first
times: [1, 3, 8, 24, 168, 720, 2190, 8760]            # from an hour to a year
