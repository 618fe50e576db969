model: prism
title: RAID 6 with a cold spare
time-unit: hours
source: |
  ctmc
  const int disks = 8;
  const double lambda;    // failure rate of a disk
  const double coverage;  // probability that a failure is handled
  const double rebuild = 1/12;
  const double delivery = 1/72;
  formula failing = (disks-failed) * lambda;
  module array
    failed : [0..3];  // 3 stands for lost data
    []        failed<2 -> coverage*failing : (failed'=failed+1) + (1-coverage)*failing : (failed'=3);
    []        failed=2 -> failing : (failed'=3);
    [rebuild] failed=1 | failed=2 -> rebuild : (failed'=failed-1);
  endmodule
  module shelf
    spare : [0..1] init 1;
    [rebuild] spare=1 -> 1 : (spare'=0);
    []        spare=0 & failed<3 -> delivery : (spare'=1);
  endmodule
  label "down" = failed=3;
  rewards "years"
    true : 1/8760;
  endrewards
  rewards "rebuilds"
    [rebuild] true : 1;
  endrewards
constants:
  lambda: 2e-6
  coverage: 0.999
properties:
  - '"loss-in-5-years": P=? [ F<=5*8760 "down" ]'
  - '"years-to-loss": R{"years"}=? [ F "down" ]'
  - '"rebuilds-in-5-years": R{"rebuilds"}=? [ C<=5*8760 ]'
