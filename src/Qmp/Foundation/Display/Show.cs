using Qmp.Foundation.EventLog;
using Qmp.Reliability;

namespace Qmp.Foundation.Display;

/// <summary>How pages, charts and reports write values. An absent one is a dash, never a zero.</summary>
internal static class Show
{
    public const string None = "—";

    /// <summary>
    /// Three significant digits, written out, so that figures side by side compare at a glance. Only under a
    /// millionth, and from a million billion, does one need an exponent.
    /// </summary>
    public static string Figure(double? value)
    {
        if (value is not { } number)
        {
            return None;
        }

        var text = Rounding.Show(number);
        var exponentAt = text.IndexOf('e');
        if (exponentAt > 0 && int.Parse(text[(exponentAt + 1)..]) is >= -6 and < 15 and var exponent)
        {
            text = double.Parse(text).ToString($"N{Math.Max(0, 2 - exponent)}");
        }

        return text.Replace('-', '−');
    }

    public static string Change(double? value) => value > 0 ? $"+{Figure(value)}" : Figure(value);

    /// <summary>A count or a setting, which is not rounded.</summary>
    public static string Exact(double? value)
    {
        if (value is not { } number)
        {
            return None;
        }

        var isTiny = Math.Abs(number) is > 0 and < 1e-6;
        var text = isTiny ? $"{number:0.######e0}" : $"{number:#,0.##########}";
        return text.Replace('-', '−');
    }

    public static string Percent(double? fraction) => fraction is { } share ? $"{Figure(share * 100)} %" : None;

    /// <summary>A fraction that was asked for, so that 99.99 % is not written as 100 %.</summary>
    public static string ExactPercent(double? fraction) => fraction is { } share ? $"{Exact(share * 100)} %" : None;

    public static string Level(double confidence) => Confidence.Of(confidence).ToString();

    public static string Date(DateOnly? day) => day?.ToString("O") ?? None;

    public static string Time(DateTimeOffset moment) => Time(moment, Moments.Zones);

    /// <summary>In the lab's zone of that moment, named by its offset: CST is both Taipei and Chicago.</summary>
    public static string Time(DateTimeOffset moment, LabZones zones)
    {
        var local = zones.TimeOf(moment);
        var offset = local.Offset.Seconds == 0 ? "" : $"{local.Offset}";
        return $"{local.ToDateTimeUnspecified():yyyy-MM-dd HH:mm} UTC{offset}";
    }

    public static string Stamp(Stamp? stamp) => stamp is null ? None : $"{stamp.By}, {Time(stamp.At)}";

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Size(long? bytes) =>
        bytes switch
        {
            null => None,
            < 1 << 20 => $"{bytes / 1024.0:0} kB",
            < 10L << 30 => $"{bytes >> 20:N0} MB",
            _ => $"{bytes >> 30:N0} GB",
        };

    /// <summary>A name such as <c>oxide-defect</c> as words.</summary>
    public static string Words(string? name) =>
        name switch
        {
            null or "" => None,
            "eos" or "esd" => name.ToUpperInvariant(),
            _ => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' '),
        };

    public static string Range(FitRange range)
    {
        if (range.LowFit is not null && Figure(range.LowFit) == Figure(range.HighFit))
        {
            return $"about {Figure(range.HighFit)}";
        }

        var high = range.HighIsCeiling ? $"at most {Figure(range.HighFit)}" : Figure(range.HighFit);
        return $"{Figure(range.LowFit)} to {high}";
    }
}
