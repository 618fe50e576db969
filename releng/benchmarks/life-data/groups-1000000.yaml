# The same million, in ten groups.
# Write the records first: java releng/benchmarks/life-data/MakeRecords.java
model: life-data
time-unit: hours
data: target/units-1000000.csv
by: supplier
