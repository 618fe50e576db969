# Every kind of measure on a stiff chain of 200 states.
model: prism
time-unit: hours
file: fleet.sm
constants: {nodes: 12, levels: 8}
properties: fleet.props
curve-points: 0
