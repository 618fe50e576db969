# Every kind of measure on a stiff chain of 1000 states.
model: prism
time-unit: hours
file: fleet.sm
constants: {nodes: 12, levels: 40}
properties: fleet.props
curve-points: 0
