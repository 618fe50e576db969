# Every kind of measure on a stiff chain of 20000 states.
model: prism
time-unit: hours
file: fleet.sm
constants: {nodes: 62, levels: 160}
properties: fleet.props
curve-points: 0
