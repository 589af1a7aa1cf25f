using Toc.Sandbox.Misfit;
using Toc.Sandbox.Protocol;
using Toc.Sandbox.Worker;

if (args is ["refuse", ..])
{
    Console.Error.WriteLine("it does not feel like it.");
    return 1;
}

using var host = HostLink.Open();
using var console = new WorkerConsole(host);
if (args is ["confined", ..])
{
    Confinement.Apply();
}

host.Send(Frame.Encode(FrameKind.Ready));
while (true)
{
    new Script(host.AcceptJob(), console).Perform();
}
