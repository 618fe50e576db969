# A remote station that nobody repairs. Two radios share one spare, and a battery takes over from the generator.
model: fault-tree
title: A remote station with spares
top: station-lost
mission-time: 1 year

gates:
  station-lost: or(no-link, no-power)
  no-link: and(north-link, south-link)
  north-link: spare(north-radio, spare-radio)
  south-link: spare(south-radio, spare-radio)
  # A failed switch matters only if it fails before the generator does.
  no-power: or(spare(generator, battery), pand(switch, generator))
  # Lightning destroys both radios that are on the mast, in three strikes out of ten.
  strike: pdep(0.3, lightning, north-radio, south-radio)

events:
  north-radio: {mtbf: 5 years}
  south-radio: {mtbf: 5 years}
  spare-radio: {mtbf: 5 years, dormancy: 0.1}
  generator: {mtbf: 8 years}
  battery: {mtbf: 6 months, dormancy: 0}
  switch: {mtbf: 40 years}
  lightning: {failure-rate: 0.05 /year}
