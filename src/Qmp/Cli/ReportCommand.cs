using System.CommandLine;
using System.Text.Json;
using Qmp.Input;

namespace Qmp.Cli;

internal static class ReportCommand
{
    public static Command Create()
    {
        var period = new Argument<string>("PERIOD") { Description = "A month, as 2026-03, a quarter, as 2026-Q1, or the id of an issued report." };
        var output = new Option<string>("--out") { Description = "The file to write: .html, or .xlsx for the workbook. reliability-PERIOD.html by default.", HelpName = "FILE" };
        var window = new Option<string>("--window") { Description = "The rolling window in months, or all. 12 by default.", HelpName = "N" };
        var asOf = new Option<string>("--as-of") { Description = "For a draft: as the records stood at this position, timestamp or date.", HelpName = "WHEN" };
        var issue = new Option<bool>("--issue") { Description = "Record it as issued. Without this it is a draft." };
        var command = new Command("report", "Get the reliability monitor report from a running service.") { period, output, window, asOf, issue };
        var service = new ServiceOptions(command);
        command.SetAction(async (parsed, stopping) =>
        {
            var (named, checks) = (parsed.GetRequiredValue(period), new Checks());
            var path = Path.GetFullPath(parsed.GetValue(output) ?? $"reliability-{string.Concat(named.Where(each => char.IsAsciiLetterOrDigit(each) || each == '-'))}.html");
            var format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
            checks.That(format is "html" or "xlsx" && Directory.Exists(Path.GetDirectoryName(path)), output.Name, "Name a .html or .xlsx file in a folder that exists.");
            checks.That(!parsed.GetValue(issue) || parsed.GetValue(asOf) is null, asOf.Name, "A report is issued as the records stand now.");
            var id = await checks.Then(() => named).ThenAsync<string>(async given => !parsed.GetValue(issue) ? given
                : (await service.CallAsync(parsed, HttpMethod.Post, "reports", JsonContent.Create(new { period = given, window = parsed.GetValue(window) }), stopping))
                    .Map(answer => JsonElement.Parse(answer).GetProperty("id").ToString()));
            var draft = QueryString.Create(new Dictionary<string, string?> { ["period"] = named, ["window"] = parsed.GetValue(window), ["asOf"] = parsed.GetValue(asOf), ["format"] = format });
            var file = await id.ThenAsync(known => service.CallAsync(parsed, HttpMethod.Get, Guid.TryParse(known, out var issued) ? $"reports/{issued}/file?format={format}" : $"reports/draft{draft}", null, stopping));
            return CommandLine.Finish(parsed, file.Map(bytes =>
            {
                File.WriteAllBytes(path, bytes);
                return $"Wrote {(Guid.TryParse(id.Value, out _) ? $"report {id.Value}" : "a draft")} to {path}";
            }));
        });
        return command;
    }
}
