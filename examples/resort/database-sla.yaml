# A primary database with a hot replica, behind two proxies. A failover takes half a minute; one in fifty
# goes wrong, and the engineer on call has to step in. How often will a month break a promise of 99.99 %?
model: system
title: Database with failover and a service level
time-unit: hours

units:
  database:
    mtbf: 4000 h
    mttr: 6 h                # to rebuild the replica
    dormancy: 1              # the replica runs, and fails as readily as the primary
    failover-time: 30 s
    coverage: 98 %
    recovery-time: 25 min
    common-cause: 0.5 %      # a bad migration takes both
  proxy: {mtbf: 1 year, mttr: 30 min, coverage: 99.5 %, recovery-time: 5 min}

structure: (proxy + proxy) * standby(1, database[2])
sla: {period: 1 month, availability: 99.99 %}
