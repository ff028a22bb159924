namespace Qmp.Foundation.Input;

/// <summary>The wide letters, digits and marks that Chinese and Japanese keyboards type, such as ２ and Ｔ.</summary>
internal static class FullWidth
{
    private const char First = '\uFF01';
    private const char Last = '\uFF5E';

    public static string Narrowed(string text) =>
        string.Concat(text.Select(each => each is >= First and <= Last ? (char)(each - First + '!') : each));
}
