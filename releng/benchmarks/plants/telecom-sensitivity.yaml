model: system
time-unit: hours
units:
  psu: {failure-rate: 5.0e-06, repair-rate: 0.25}
  fan: {failure-rate: 1.0e-05, repair-rate: 0.25}
  rp: {failure-rate: 6.667e-06, repair-rate: 0.5}
  fabric: {failure-rate: 3.333e-06, repair-rate: 0.25}
  lc: {failure-rate: 1.0e-05, repair-rate: 0.25}
  optic: {failure-rate: 2.0e-06, repair-rate: 0.5}
  backplane: {failure-rate: 2.0e-07, repair-rate: 0.04167}
  fibre: {failure-rate: 0.0001142, repair-rate: 0.08333}
  sw: {failure-rate: 0.0002, repair-rate: 10.0}
  clock: {failure-rate: 2.5e-06, repair-rate: 0.25}
structure: backplane*atleast(2,psu[4])*atleast(5,fan[6])*(rp*sw+rp*sw)*atleast(3,fabric[4])*(clock+clock)*(lc*optic*fibre+lc*optic*fibre)*(lc*optic+lc*optic)
sensitivity: steady-unavailability
