# A web service runs at two sites behind one load balancer. A site serves while its
# uplink, its database and two of its three web servers work. One engineer is on call.
model: system
title: Two-site web service
time-unit: hours

units:
  balancer: {mtbf: 30 years, mttr: 2 h}
  uplink:   {mtbf: 5000 h, mttr: 4 h}
  web:      {mtbf: 1000 h, mttr: 1 h}
  database: {mtbf: 20 weeks, mttr: 8 h}               # the time of a restore

# * is series and + is parallel. Each occurrence of a name is a unit of its own.
structure: >
  balancer * (uplink * database * atleast(2, web[3]) +
              uplink * database * atleast(2, web[3]))

repair: highest-repair-rate                           # the quickest repair first
times: [1, 3, 8, 24, 168, 720, 2190, 8760]            # from an hour to a year
