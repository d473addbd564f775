using Xunit.v3;

// A test waits for the disk or the server much of the time, so one more than there are cores keeps two cores busy.
[assembly: Parallelization(MaxThreads = 3)]
