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

    public static Result<Encoding> Of(ReadOnlySpan<byte> bytes, ReadingOptions options, Remarks remarks)
    {
        foreach (var marked in Marked)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return marked;
            }
        }

        if (options.Encoding is { } named)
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
        var asUtf8 = Encoding.UTF8.GetString(foreign);
        if (asUtf8.Count(each => each is > '\x7F' and not '\uFFFD') > 2 * asUtf8.Count(each => each == '\uFFFD'))
        {
            var line = Encoding.UTF8.GetString(bytes).Split('\uFFFD', 2)[0].Count(each => each == '\n') + 1;
            return Refusal.Invalid($"line {line}", "The file is UTF-8, but this line holds a byte that is not. Type its special characters again, or give --encoding.");
        }

        var likeliest = LegacyPages.Select(Encoding.GetEncoding).MaxBy(page => LabSigns().Count(page.GetString(foreign)))!;

        // Western words do not run three accents together. For figures a garbled name does no harm, but it would be recorded for ever.
        if (options.NeedsNames && likeliest.IsSingleByte && Garbled().IsMatch(likeliest.GetString(foreign)))
        {
            return Refusal.Invalid("", "The file is not Unicode, and its code page cannot be told. Give --encoding, such as windows-1251 or shift_jis, or save it as UTF-8.");
        }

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

    [GeneratedRegex(@"[^\x00-\x7F]{3}")]
    private static partial Regex Garbled();

    /// <summary>What a lab's file holds outside ASCII, and a wrong code page would garble.</summary>
    [GeneratedRegex("[°º] ?[CF]|℃|[0-9][年月년월]|[0-9] ?(時間|小时|小時|시간)|温度|溫度|온도|[Ａ-ｚ０-９]{2}|[ ,;\t(\"]–[0-9]")]
    private static partial Regex LabSigns();
}
