using System.Text;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Web.Pages.Forms;
using Qmp.Work.Monitoring;

namespace Qmp.Web.Pages;

/// <summary>
/// A page reads through the API's queries in <see cref="LoadAsync"/>, and writes through its commands in
/// <c>SubmitAsync</c>.
/// </summary>
internal abstract class LabPage : PageModel
{
    public const string NoticeKey = "notice";

    private static readonly TimeSpan CatchUpLimit = TimeSpan.FromSeconds(2);

    private Refusal? formRefusal;

    public Caller Caller => User.AsCaller();

    public DateOnly Today => Service<LabClock>().Today;

    /// <summary>How many events the figures on this page do not reflect yet.</summary>
    public long Behind { get; private set; }

    /// <summary>The page's list, if it has one, which its CSV link downloads whole.</summary>
    public virtual object? List => null;

    /// <summary>Whether the browser may keep what this page's forms send. See <see cref="KeptEntries"/>.</summary>
    public virtual bool KeepsEntries => true;

    /// <summary>Why a form was refused that the page no longer has. Ask once its body has been rendered.</summary>
    public string? UnshownRefusal =>
        formRefusal is null || KeptEntries.IsShownAgain(HttpContext) ? null : ProblemWords.Of(formRefusal);

    /// <summary>The lowest role that may open the page. Commands check their own.</summary>
    protected virtual Role Needs => Role.Viewer;

    /// <summary>
    /// Whether its forms' fields stand each by itself, so that two people's changes can be put together.
    /// </summary>
    protected virtual bool MergesChanges => true;

    protected string RowId => Request.Form[PostForm.RowField].ToString();

    protected IQuerySession Session => Service<IQuerySession>();

    protected Snapshots Snapshots => Service<Snapshots>();

    public static ViewResult Refused(Refusal refusal) =>
        new()
        {
            ViewName = "/Web/Pages/Shared/_Refused.cshtml",
            StatusCode = refusal.Status(),
            ViewData = new ViewDataDictionary<Refusal>(new EmptyModelMetadataProvider(), new()) { Model = refusal },
        };

    public bool Can(Role role) => User.FindCaller()?.Role >= role;

    /// <summary>A query parameter, or null when it is absent or blank.</summary>
    public string? Query(string name)
    {
        var value = Request.Query[name].ToString();
        return string.IsNullOrWhiteSpace(value) ? null : value.Trim();
    }

    /// <summary>
    /// A date from the URL as a point in the past. Today has not ended, so it stands for the present.
    /// </summary>
    public string? PastDate(string name)
    {
        var text = Query(name);
        return text == $"{Today:O}" ? null : text;
    }

    public string Route(string name) => RouteData.Values[name]?.ToString() ?? "";

    /// <summary>
    /// A form that posts to the handler <c>OnPost{handler}Async</c>. After a refusal it shows what was typed, with each
    /// problem beside its field.
    /// </summary>
    /// <param name="values">A request, or any object, whose fields fill the form at first.</param>
    /// <param name="version">
    /// The version of the record that the form shows, so that it cannot overwrite a later one.
    /// </param>
    /// <param name="row">
    /// Tells apart the forms of one handler in a table's rows. The handler reads it as <see cref="RowId"/>.
    /// </param>
    public PostForm Form(string handler, object? values = null, int? version = null, object? row = null)
    {
        var rowId = row?.ToString();
        var opened = new Opened(FormValues.Of(values), VersionNow: version, version);
        if (formRefusal is null || !WasPosted(handler, rowId))
        {
            return new(HttpContext, handler, opened.Now, problems: [], opened, rowId);
        }

        var sent = FormValues.Of(Request.Form);
        if (SeenVersion() is { } seen && seen != version)
        {
            opened = opened with
            {
                Version = seen,
                Digests = Request.Form[Opened.DigestsField],
                Merges = MergesChanges,
            };
            sent = MergesChanges ? opened.Merged(sent) : sent;
        }

        return new(HttpContext, handler, sent, formRefusal.Problems, opened, rowId);
    }

    /// <summary>Controls whose values live in the URL.</summary>
    /// <param name="defaults">What they show when the URL does not say.</param>
    public Fields Controls(object? defaults = null, Refusal? refusal = null) =>
        new("query", FormValues.Of(Request.Query).Over(FormValues.Of(defaults)), refusal?.Problems ?? []);

    public virtual async Task<IActionResult> OnGetAsync()
    {
        var shown = await ShowAsync();
        if (shown is PageResult && CsvFile.IsAskedFor(Request))
        {
            return Download(CsvFile.OfList(Request, List));
        }

        return shown;
    }

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (KeepsEntries)
        {
            KeptEntries.ReleaseWhenAnswered(HttpContext);
        }
    }

    /// <summary>Reads what the page shows. A refusal is shown in its place.</summary>
    protected abstract Task<Refusal?> LoadAsync();

    protected static IActionResult Download(Result<IResult> result) =>
        result.Refused(out var file, out var refusal) ? Refused(refusal) : new HttpResult(file);

    protected Refusal Forbidden(Role needs) =>
        Refusal.Of(RefusalKind.Forbidden, "", Journal.TooLow(needs, Caller.Role));

    /// <summary>
    /// The refusal that shows the posted form again with these doubts and a box to tick. Null when there are none, or
    /// that box is ticked.
    /// </summary>
    protected Refusal? Unconfirmed(IReadOnlyList<string> doubts) => Confirmation.AskedFor(doubts, Request.Form);

    protected T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();

    protected PageQuery Paged(int limit = 50) => new(Request, $"{limit}", Query("cursor"));

    /// <summary>
    /// Gives derived views a moment to reflect the latest write. If they need longer, the page says that it is behind.
    /// </summary>
    protected async Task CatchUpAsync(Follower? follower = null)
    {
        Task<long> ReachedAsync() => follower?.PositionAsync(Session) ?? ExposureProjection.PositionAsync(Session);
        var head = await Session.HeadAsync();
        var isStale = Service<Watch>().Last?.Projection.IsStale == true;
        var timedOut = await PositionWait.WaitAsync(head, ReachedAsync, isStale ? TimeSpan.Zero : CatchUpLimit);
        Behind = timedOut is null ? 0 : Math.Max(1, head - await ReachedAsync());
    }

    protected async Task<IActionResult> ShowAsync()
    {
        if (Needs > Role.Viewer && !Can(Needs))
        {
            return Refused(Forbidden(Needs));
        }

        var refusal = await LoadAsync();
        return refusal is null ? Page() : Refused(refusal);
    }

    /// <summary>Shows the page again, with the posted form's problems.</summary>
    protected Task<IActionResult> ShowAsync(Refusal refusal)
    {
        formRefusal = refusal;
        Response.StatusCode = refusal.Status();
        if (refusal.Kind is RefusalKind.Forbidden or RefusalKind.NotFound)
        {
            return Task.FromResult<IActionResult>(Refused(refusal));
        }

        return ShowAsync();
    }

    /// <summary>Runs a command on the posted form, then redirects, so that a reload repeats nothing.</summary>
    /// <param name="next">Where to go, and what to say there.</param>
    protected async Task<IActionResult> SubmitAsync<TRequest, TReceipt>(
        Func<Journal, TRequest, Task<Result<TReceipt>>> command,
        Func<TReceipt, (string Url, string? Notice)> next
    )
    {
        var result = await RunAsync(command);
        if (result.Refused(out var receipt, out var refusal))
        {
            return await ShowAsync(refusal);
        }

        var (url, notice) = next(receipt);
        TempData[NoticeKey] = notice;
        return LocalRedirect(url);
    }

    /// <summary>For an answer that holds a secret, which must not travel in a redirect.</summary>
    protected async Task<IActionResult> SubmitAndShowAsync<TRequest, TReceipt>(
        Func<Journal, TRequest, Task<Result<TReceipt>>> command,
        Action<TReceipt> take
    )
    {
        if (await RunAsync(command).IntoAsync(take) is { } refusal)
        {
            return await ShowAsync(refusal);
        }

        return await ShowAsync();
    }

    private bool WasPosted(string handler, string? rowId) =>
        string.Equals(Query("handler") ?? "", handler, StringComparison.OrdinalIgnoreCase) && RowId == (rowId ?? "");

    /// <summary>The same values from the same showing of a form are one write, however often they are sent.</summary>
    private Journal FormJournal()
    {
        var fields = KeptEntries.ContentOf(Request.Form);
        var fingerprint = Writes.Fingerprint($"{Request.Path}{Request.QueryString}", Encoding.UTF8.GetBytes(fields));
        var caller = Caller with
        {
            SeenVersion = SeenVersion(),
            Idempotency = Request.Form.ContainsKey(PostForm.AttemptField) ? new(fingerprint, fingerprint) : null,
        };
        return HttpContext.JournalFor(caller);
    }

    private async Task<Result<TReceipt>> RunAsync<TRequest, TReceipt>(
        Func<Journal, TRequest, Task<Result<TReceipt>>> command
    )
    {
        var read = FormReader.Read<TRequest>(FormValues.Of(Request.Form));
        if (read.Refused(out var request, out var invalid))
        {
            return invalid;
        }

        return await command(FormJournal(), request);
    }

    private int? SeenVersion() => PostedNumber(PostForm.OverruleField) ?? PostedNumber(PostForm.VersionField);

    private int? PostedNumber(string field) => int.TryParse(Request.Form[field], out var number) ? number : null;
}
