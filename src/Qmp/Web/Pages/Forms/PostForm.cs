using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http.Extensions;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>A form that writes.</summary>
/// <example><c>&lt;form method="post" action="@form.Action"&gt; fields @form.Submit("Save") &lt;/form&gt;</c></example>
internal sealed class PostForm(
    HttpContext context,
    string handler,
    FormValues values,
    IReadOnlyList<Problem> problems,
    Opened opened,
    string? row = null
) : Fields(ScopeOf(handler, row), values, problems)
{
    public const string AttemptField = "_attempt";
    public const string VersionField = "_version";
    public const string RowField = "_row";

    /// <summary>A tick that moves the form on to the record's present version.</summary>
    public const string OverruleField = "_overrule";

    private const int MostProblemsListed = 20;

    /// <summary>This page, with its query kept, so that it looks the same when it comes back with problems.</summary>
    public string Action
    {
        get
        {
            var query = KeptQuery();
            if (handler.Length > 0)
            {
                query.Add("handler", handler);
            }

            return $"{context.Request.Path}{query}";
        }
    }

    public bool HasProblems => Problems.Count > 0;

    private bool IsStale => Problems.Any(problem => problem.Field == "If-Match");

    /// <summary>Ends the form: the problems that have no field of their own, the tokens, and the button.</summary>
    /// <param name="css">primary, danger or quiet.</param>
    /// <param name="cancel">Where a Cancel link leads.</param>
    public IHtmlContent Submit(string label, string css = "primary", string? cancel = null)
    {
        var html = new HtmlContentBuilder();
        if (HasProblems)
        {
            AppendRefusal(html);
            KeptEntries.NoteShownAgain(context);
        }

        AppendHiddenFields(html);
        html.AppendFormat("<div class=\"actions\"><button class=\"button {0}\">{1}</button>", css, label);
        if (cancel is not null)
        {
            html.AppendFormat("<a class=\"button quiet\" href=\"{0}\">Cancel</a>", cancel);
        }

        return html.AppendHtml("</div>");
    }

    protected override string? ProblemOf(string name)
    {
        if (!IsStale || !opened.HasChanged(name))
        {
            return base.ProblemOf(name);
        }

        var now = Names.Shorten(opened.Now[name].ReplaceLineEndings(", "));
        var change = now.Length == 0 ? "This has since been emptied." : $"This has since become {now}.";
        return $"{change} Nothing is recorded yet.";
    }

    private static string ScopeOf(string handler, string? row) =>
        (handler.Length == 0 ? "form" : handler.ToLowerInvariant()) + row;

    private static void AppendAlert(HtmlContentBuilder html, string tone, string lead, string text) =>
        html.AppendFormat(
            "<p class=\"callout {0}\" role=\"alert\" tabindex=\"-1\"><strong>{1}</strong> {2}</p>",
            tone,
            lead,
            text
        );

    private QueryBuilder KeptQuery() => new(context.Request.Query.Where(each => each.Key != "handler"));

    private void AppendRefusal(HtmlContentBuilder html)
    {
        if (IsStale)
        {
            AppendStale(html);
        }
        else if (Problems[0].Field == Confirmation.Field)
        {
            AppendDoubts(html);
        }
        else
        {
            AppendProblems(html);
        }
    }

    private void AppendProblems(HtmlContentBuilder html)
    {
        var withoutField = Problems
            .Where(problem => !Rendered.Any(field => ProblemWords.IsAbout(problem, field)))
            .Select(ProblemWords.Alone)
            .Take(MostProblemsListed);
        var text = string.Join(' ', withoutField.DefaultIfEmpty("See the marked fields."));
        AppendAlert(html, "bad", "Nothing was recorded.", text);
    }

    private void AppendDoubts(HtmlContentBuilder html)
    {
        var doubts = Problems.Select(problem => problem.Message).ToList();
        AppendAlert(html, "warn", "Not recorded yet.", string.Join(' ', doubts));
        html.AppendHtml(Box(Confirmation.Field, "I have checked this, and it is right", Confirmation.TickFor(doubts)));
    }

    // The form keeps its old version: sending it again as it is would put back what the other person changed.
    private void AppendStale(HtmlContentBuilder html)
    {
        const string Changed =
            "Someone has changed this record since you opened the form, perhaps you in another tab. "
            + "What you typed is still here.";
        var advice = opened.Merges
            ? "Fields that you left alone have the change, but rows that were added, moved or removed do not."
            : "If you record it, it takes the place of theirs.";
        AppendAlert(html, "bad", "Nothing was recorded.", $"{Changed} {advice}");

        var url = context.Request.Path + KeptQuery().ToQueryString();
        html.AppendFormat(
            "<p><a href=\"{0}\" target=\"_blank\">See the record as it is now, in a new tab</a></p>",
            url
        );
        html.AppendHtml(
            Box(OverruleField, "I have seen the change: record this form as it is", $"{opened.VersionNow}")
        );
    }

    private void AppendHiddenFields(HtmlContentBuilder html)
    {
        var tokens = context.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(context);
        html.AppendHtml(Hidden(tokens.FormFieldName, tokens.RequestToken));
        html.AppendHtml(Hidden(AttemptField, Guid.NewGuid()));
        if (opened.Version is not null)
        {
            html.AppendHtml(Hidden(VersionField, opened.Version));
            html.AppendHtml(Hidden(Opened.DigestsField, opened.DigestsOf(Rendered)));
        }

        if (row is not null)
        {
            html.AppendHtml(Hidden(RowField, row));
        }
    }
}
