model: system
time-unit: hours
units:
  grid: {failure-rate: 0.0002273, repair-rate: 0.5}
  xfmr: {failure-rate: 5.0e-07, repair-rate: 0.005952}
  gen: {failure-rate: 0.0005, repair-rate: 0.04167}
  ats: {failure-rate: 1.0e-05, repair-rate: 0.1667}
  swgr: {failure-rate: 1.0e-06, repair-rate: 0.04167}
  ups: {failure-rate: 2.0e-05, repair-rate: 0.125}
  batt: {failure-rate: 1.0e-05, repair-rate: 0.08333}
  pdu: {failure-rate: 2.0e-06, repair-rate: 0.25}
  brk: {failure-rate: 5.0e-07, repair-rate: 0.25}
  chiller: {failure-rate: 5.0e-05, repair-rate: 0.02083}
  pump: {failure-rate: 2.5e-05, repair-rate: 0.08333}
  crah: {failure-rate: 3.333e-05, repair-rate: 0.125}
  tower: {failure-rate: 1.667e-05, repair-rate: 0.04167}
blocks:
  string: ups * batt
  path: ats * swgr * atleast(2, string[3]) * pdu * brk
  cooling: chiller * pump * tower
  centre: (grid * xfmr + atleast(2, gen[3])) * (path + path) * atleast(2, cooling[3]) * atleast(6, crah[8])
structure: centre * centre * centre * centre * centre * centre * centre * centre * centre * centre
crews: 3
