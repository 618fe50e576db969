# A million units that entered late.
# Write the records first: java releng/benchmarks/life-data/MakeRecords.java
model: life-data
time-unit: hours
data: target/late-1000000.csv
