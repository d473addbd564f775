using GearInspect.Station.Hosting;

return await CommandLine.RunAsync(args);
