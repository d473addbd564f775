using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace GearInspect.Records.Tests;

/// <summary>Stands between a station and a server on loopback. Once cut it passes nothing on, and keeps both connections open.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> _ends = [];
    private readonly int _serverPort;
    private long _allowance = long.MaxValue;

    public Relay(int serverPort)
    {
        _serverPort = serverPort;
        _listener.Start();
        _ = Task.Run(Accept);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public bool IsCut => Interlocked.Read(ref _allowance) < 0;

    /// <summary>Lets about so many more bytes through to the server.</summary>
    public void CutAfter(long bytes) => Interlocked.Exchange(ref _allowance, bytes);

    public void Dispose()
    {
        _listener.Dispose();
        foreach (var end in _ends)
            end.Dispose();
    }

    private async Task Accept()
    {
        while (true)
        {
            var station = await _listener.AcceptTcpClientAsync();
            var server = new TcpClient { NoDelay = true };
            _ends.Add(station);
            _ends.Add(server);
            await server.ConnectAsync(IPAddress.Loopback, _serverPort);
            _ = Pass(station.GetStream(), server.GetStream(), isCounted: true);
            _ = Pass(server.GetStream(), station.GetStream(), isCounted: false);
        }
    }

    private async Task Pass(NetworkStream from, NetworkStream to, bool isCounted)
    {
        var packet = new byte[1024];
        for (var count = await from.ReadAsync(packet); count > 0; count = await from.ReadAsync(packet))
        {
            if (Interlocked.Add(ref _allowance, isCounted ? -count : 0) < 0)
                return;
            await to.WriteAsync(packet.AsMemory(0, count));
        }
    }
}
