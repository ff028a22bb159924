using ClosedXML.Excel;
using Qmp.Figures.Modules;
using Qmp.Figures.Programme;
using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Work.Reports;

/// <summary>The report as a workbook, in which an auditor can check or vary every rate without Qmp.</summary>
internal static class ReportWorkbook
{
    private const int MostExposureRows = 100_000;

    public static Refusal TooLarge { get; } =
        Refusal.Of(
            RefusalKind.TooLarge,
            "window",
            $"The workbook would need over {MostExposureRows:N0} rows of formulas. Choose a shorter window."
        );

    public static Result<byte[]> Write(Report report)
    {
        if (report.Chapters.Sum(RateSheets.RowsOf) > MostExposureRows)
        {
            return TooLarge;
        }

        using var book = new XLWorkbook { FullCalculationOnLoad = true };
        About(book, report);
        var tables = new RateTables(book);
        foreach (var chapter in report.Chapters)
        {
            RateSheets.Write(tables, chapter);
        }

        Trends(book, report);
        Packages(book, report);
        Failures(book, report);
        Modules(book, report);
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    private static void About(XLWorkbook book, Report report)
    {
        var about = new WorkbookTable(book, "About", $"Reliability monitor report, {report.Period.Name}");
        about.Widen(1, 130);

        var status = report.Issued is null ? "Draft" : $"Issued by {report.Issued.By}";
        var moment = Show.Time(report.At.Moment, report.At.Zones);
        about.Add($"{status}, as the records stood on {moment} at log position {report.At.Position}.");

        var caution = report.IsSimulated ? " These results are simulated, and describe no real product." : "";
        about.Add($"Lots that started in {report.Period.Window()}.{caution}");
        about.Add(
            "Blue cells are formulas. Change a black cell in Models, Mechanisms or Readpoints, "
                + "or a confidence in Figures, and the rates follow."
        );
        about.Add(
            "Exposure has each readpoint once for each mechanism, with its acceleration factor and equivalent hours. "
                + "Counted has the failures that enter a rate."
        );
        about.Add(
            "If the blue cells are empty, enable editing so that they are calculated. "
                + "Trends and the parts' rates in Modules are values."
        );
    }

    private static void Trends(XLWorkbook book, Report report)
    {
        var table = new WorkbookTable(
            book,
            "Trends",
            "Technology",
            "Window ending",
            "Early life, FIT at 60 %",
            "Inherent life, FIT at 60 %",
            "Overall, FIT at 60 %",
            "The month's failures",
            "The month's device-hours"
        );
        foreach (var chapter in report.Chapters)
        {
            foreach (var point in ReadTrend.Of(chapter.Study, ReadTrend.UsualMonths))
            {
                table.Add(
                    chapter.Name,
                    $"{point.Month}",
                    point.EarlyLife.Fit,
                    point.InherentLife.Fit,
                    point.Overall.Fit,
                    point.Sample.Failures,
                    point.Sample.DeviceHours
                );
            }
        }
    }

    private static void Packages(XLWorkbook book, Report report)
    {
        var table = new WorkbookTable(
            book,
            "Packages",
            "Technology",
            "Stress",
            "Lots",
            "Units",
            "Failures",
            "Discounted",
            "DPM at 60 %",
            "DPM at 90 %",
            "Findings"
        );
        var bounds = Report.Levels.Select(level => Formula.Whole($"MIN(1E6,1E6*CHIINV(1-{level},2*E#+2)/2/D#)"));
        foreach (var chapter in report.Chapters)
        {
            foreach (var result in PackageResults.Of(chapter.Study).Where(result => result.Units > 0))
            {
                var stress = result.Stress.Title();
                table.Add([
                    chapter.Name,
                    stress,
                    result.Lots,
                    result.Units,
                    result.Failures,
                    result.Discounted,
                    .. bounds,
                    result.FindingsInWords(),
                ]);
            }
        }
    }

    private static void Failures(XLWorkbook book, Report report)
    {
        var table = new WorkbookTable(
            book,
            "Failures",
            "Technology",
            "Lot",
            "Stress",
            "Readpoint",
            "Serial",
            "Found on",
            "Status",
            "Mechanism or discount",
            "Reason",
            "Root cause",
            "Corrective action",
            "Action's status",
            "Lab"
        );
        foreach (var failure in report.Chapters.SelectMany(chapter => chapter.Failures()))
        {
            table.Add(
                failure.Technology,
                failure.Lot,
                failure.Stress.Title(),
                failure.At,
                failure.Serial,
                failure.FoundOn,
                failure.Status.Name(),
                failure.Mechanism ?? failure.Discount,
                failure.Reason,
                failure.RootCause,
                failure.CorrectiveAction,
                failure.CorrectiveActionStatus?.Name(),
                failure.Lab
            );
        }
    }

    private static void Modules(XLWorkbook book, Report report)
    {
        var table = new WorkbookTable(
            book,
            "Modules",
            "Module",
            "Part",
            "Source",
            "Quantity",
            "FIT each",
            "FIT",
            "MTBF, h"
        );
        foreach (var module in report.Modules)
        {
            AddModule(table, module);
        }
    }

    private static void AddModule(WorkbookTable table, ModuleView module)
    {
        var first = table.NextRow;
        foreach (var line in module.Contributions)
        {
            var source = line.Technology ?? line.Kind.Name();
            object fit = line.UnitFit is null ? "no figure" : Formula.Decimals("D#*E#");
            table.Add(module.Name, line.Name, source, line.Quantity, line.UnitFit, fit);
        }

        var last = table.NextRow - 1;
        object total = module.Reason is null ? Formula.Decimals($"SUM(F{first}:F{last})") : module.Reason;
        var mtbf = module.MtbfHours is null ? null : Formula.Whole("1E9/F#");
        table.Add(module.Name, "Whole module", module.Conditions(), null, null, total, mtbf);
    }
}
