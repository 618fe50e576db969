# All 17 models on 1,000 times between failures.
# Write the log first: java releng/benchmarks/growth/MakeLogs.java
model: growth
data: target/intervals-1000.csv
