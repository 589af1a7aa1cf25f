using System.Runtime.InteropServices;
using Toc.Core.Runtime;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>A worker's life: warm up, confine itself, and then do one job at a time until the host goes away.</summary>
internal static class WorkerMain
{
    public static int Main(string[] arguments)
    {
        // Ctrl+C in a terminal reaches the host's children too, and the host wants to let their runs finish.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        var preparation = Preparation.Parse(arguments);
        using var host = HostLink.Open();
        using var console = new WorkerConsole(host);
        try
        {
            WarmUp.Run(preparation);
            Confinement.Apply();
        }
        catch (UnfitToServeException exception)
        {
            Console.Error.WriteLine(exception.Message);
            return 1;
        }

        // One language leaves too little behind to be worth a collection.
        if (preparation == Preparation.ForAnalyses)
        {
            Housekeeper.GiveBackMemory();
        }

        var housekeeper = new Housekeeper();
        host.Send(Frame.Encode(FrameKind.Ready));
        while (true)
        {
            if (!host.WaitForFrame(Housekeeper.IdleTime))
            {
                housekeeper.Idle();
            }

            housekeeper.After(DoNextJob(host, console));
        }
    }

    // A new thread each time: it starts on a clean stack, and if the host lowers its priority that ends with the job.
    private static Job DoNextJob(HostLink host, WorkerConsole console)
    {
        var job = host.AcceptJob();
        ProgramThread.Run(() => JobRunner.Run(job, console));
        return job;
    }
}
