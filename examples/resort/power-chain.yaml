# The power chain of a data centre. When the grid fails, two of three diesel generators must start.
# Two paths, each with its own UPS modules, feed the racks. The figures are made up, but of a usual size.
model: system
title: Power chain of a data centre
time-unit: hours

parts: power-chain.csv                       # a row for each part, as a spreadsheet keeps them
units:
  UPS: {common-cause: 2 %}                   # adds to the list: the modules run the same firmware

blocks:
  mains: Grid * Transformer
  generators: standby(2, Diesel[3])          # the third starts if one of the others does not
  path: Switchgear * atleast(2, UPS[3]) * PDU
structure: standby(1, mains, generators) * Transfer switch * (path + path)

crews: unlimited                             # each part has its own supplier,
fail-while-down: true                        # so the three stages are independent
times: [1 day, 1 week, 1 month, 1 year, 5 years, 15 years]
