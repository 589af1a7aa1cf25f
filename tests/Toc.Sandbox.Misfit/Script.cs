using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Sandbox.Protocol;
using Toc.Sandbox.Worker;

namespace Toc.Sandbox.Misfit;

/// <summary>Takes a program's text as commands, separated by semicolons. Those after <c>run</c> happen once it has "compiled".</summary>
internal sealed class Script(Job job, WorkerConsole console)
{
    private bool _needsPrivateWorker;
    private bool _isCompiled;

    public void Perform()
    {
        console.BeginCompiling(job);
        foreach (string command in job.Program.Files[0].Text.Split("; ", StringSplitOptions.RemoveEmptyEntries))
        {
            string[] words = command.Split(' ', 2);
            Do(words[0], words[^1]);
        }

        Compile();
        if (job.Mode != RunMode.CompileOnly)
        {
            console.Send(Frame.Encode(FrameKind.Finished, new RunEnding(Verdict.Ok, 0, [], TimeSpan.Zero)));
        }
    }

    private static void Spin()
    {
        var thread = new Thread(() =>
        {
            while (true)
            {
            }
        });
        thread.Start();
        thread.Join();
    }

    private void Do(string verb, string operand)
    {
        switch (verb)
        {
            case "run":
                Compile();
                break;
            case "say":
                Say(operand);
                break;
            case "echo":
                Echo();
                break;
            case "await":
                SpinWait.SpinUntil(() => File.Exists(operand));
                break;
            case "hang":
                Thread.Sleep(Timeout.Infinite);
                break;
            case "spin":
                Spin();
                break;
            case "die":
                console.Flush();
                Environment.Exit(3);
                break;
            case "send":
                console.Send(Convert.FromHexString(operand));
                break;
            case "flood":
                while (true)
                {
                    Say("flood");
                }

            case "take":
                int bytes = int.Parse(operand, CultureInfo.InvariantCulture) << 20;
                nint memory = Marshal.AllocHGlobal(bytes);
                for (int offset = 0; offset < bytes; offset += Environment.SystemPageSize)
                {
                    Marshal.WriteByte(memory, offset, 1);
                }

                break;
            case "outgrow":
                _needsPrivateWorker = job.Limits.SharedEvaluation is not null;
                break;
            case "environment":
                Say(string.Join(' ', Environment.GetEnvironmentVariables().Keys.Cast<string>()));
                break;
            default:
                Say(Reach.Try(verb, operand));
                break;
        }
    }

    /// <summary>Its one diagnostic is the process id, which tells a test which worker it got.</summary>
    private void Compile()
    {
        if (!_isCompiled)
        {
            var signature = DiagnosticView.About(job.Program.Files[0].Name, Severity.Info, "process", $"{Environment.ProcessId}");
            var findings = new Findings(Verdict.Ok, [signature], TimeSpan.Zero) { NeedsPrivateWorker = _needsPrivateWorker };
            console.Send(Frame.Encode(FrameKind.Compiled, findings));
            console.BeginRunning(job);
            _isCompiled = true;
        }
    }

    private void Say(string text) => console.Write(Channel.Output, Encoding.UTF8.GetBytes(text));

    private void Echo()
    {
        byte[] buffer = new byte[256];
        for (int count = console.Read(buffer); count > 0; count = console.Read(buffer))
        {
            console.Write(Channel.Output, buffer.AsSpan(0, count));
        }
    }
}
