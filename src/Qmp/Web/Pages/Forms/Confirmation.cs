using System.Security.Cryptography;
using System.Text;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>
/// Holds a doubtful entry back until a box is ticked, which Enter cannot do. The tick stands for the very doubts that
/// were shown, so an entry that raises others is asked about again.
/// </summary>
internal static class Confirmation
{
    public const string Field = "_confirmed";

    /// <summary>Null when there is no doubt, or the posted form confirms these.</summary>
    public static Refusal? AskedFor(IReadOnlyList<string> doubts, IFormCollection posted)
    {
        if (doubts.Count == 0 || posted[Field] == TickFor(doubts))
        {
            return null;
        }

        return new(RefusalKind.Conflict, [.. doubts.Select(doubt => new Problem(Field, doubt))]);
    }

    public static string TickFor(IEnumerable<string> doubts) => Digest(string.Join('\n', doubts));

    public static string Digest(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 5);
}
