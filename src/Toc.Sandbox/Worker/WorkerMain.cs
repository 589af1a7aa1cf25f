using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>A worker's life: warm up, confine itself, and then do one job at a time until the host goes away.</summary>
internal static class WorkerMain
{
    /// <param name="languages">The languages to warm up; all of them if none is named.</param>
    public static int Main(string[] languages)
    {
        using var host = HostLink.Open();
        using var console = new WorkerConsole(host);
        try
        {
            WarmUp.Run(LanguageRegistry.All.Where(language => languages.Length == 0 || languages.Contains(language.Name)));
            Confinement.Apply();
        }
        catch (UnfitToServeException exception)
        {
            Console.Error.WriteLine(exception.Message);
            return 1;
        }

        var housekeeper = new Housekeeper();
        Housekeeper.GiveBackMemory();
        host.Send(Frame.Encode(FrameKind.Ready));
        while (true)
        {
            if (!host.WaitForFrame(Housekeeper.IdleTime))
            {
                housekeeper.Idle();
            }

            DoNextJob(host, console);
            housekeeper.AfterJob();
        }
    }

    // A new thread each time: it starts on a clean stack, and if the host lowers its priority that ends with the job.
    private static void DoNextJob(HostLink host, WorkerConsole console)
    {
        var job = host.Receive().Decode(FrameKind.Job, Job.Read);
        ProgramThread.Run(() => JobRunner.Run(job, console));
    }
}
