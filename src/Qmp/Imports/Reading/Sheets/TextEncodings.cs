using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>Works out how a text file's bytes stand for characters.</summary>
internal static partial class TextEncodings
{
    private const int SampleBytes = 1 << 16;

    // Windows' Western page first, since it wins a tie; then Japanese, Chinese, Korean, Macintosh and DOS.
    private static readonly int[] LegacyPages = [1252, 932, 936, 950, 949, 10000, 850];

    private static readonly Encoding[] Marked = [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    static TextEncodings() => Register();

    /// <summary>.NET knows the legacy code pages only once it is told of them.</summary>
    public static void Register() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Result<Encoding> Of(ReadOnlySpan<byte> bytes, string? named, Remarks remarks)
    {
        foreach (var marked in Marked)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return marked;
            }
        }

        if (named is not null)
        {
            return Named(named);
        }

        var sample = bytes[..Math.Min(bytes.Length, SampleBytes)];
        if (sample.Count((byte)0) > sample.Length / 8)
        {
            var zerosFirst = 0;
            for (var index = 0; index < sample.Length; index++)
            {
                zerosFirst += sample[index] != 0 ? 0 : index % 2 == 0 ? 1 : -1;
            }

            return zerosFirst > 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        var from = Math.Max(0, bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) - 16);
        var foreign = bytes.Slice(from, Math.Min(bytes.Length - from, SampleBytes)).ToArray();
        var likeliest = LegacyPages.Select(Encoding.GetEncoding).MaxBy(page => LabSigns().Count(page.GetString(foreign)))!;
        remarks.Notice($"The file is not Unicode, and was read as {likeliest.WebName}. If names look wrong, give --encoding.");
        return likeliest;
    }

    private static Result<Encoding> Named(string name)
    {
        try
        {
            var number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return Refusal.Invalid("--encoding", $"'{Names.Shorten(name)}' is not a known encoding. Give one such as utf-8, windows-1252 or shift_jis.");
        }
    }

    /// <summary>What a lab's file holds outside ASCII, and a wrong code page would garble.</summary>
    [GeneratedRegex("[°º] ?[CF]|℃|[0-9][年月년월]|[0-9] ?(時間|小时|小時|시간)|温度|溫度|온도|[Ａ-ｚ０-９]{2}|[ ,;\t(\"]–[0-9]")]
    private static partial Regex LabSigns();
}
