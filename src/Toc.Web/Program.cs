using Toc.Web.Cli;

return await TocplayCommand.InvokeAsync(args);
