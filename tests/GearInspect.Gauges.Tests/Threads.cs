using Xunit.v3;

// Most of these tests wait on a port, and use no core meanwhile.
[assembly: Parallelization(MaxThreads = 4)]
