# A million incidents (100 MB), in 50 groups.
# Write the log first: java releng/benchmarks/outages/MakeLog.java
model: outages
data: target/incidents-1000000.csv
start: 2015-01-01
end: 2024-12-31
by: Service
