using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Core.Infrastructure;
using Microsoft.AspNetCore.Mvc.Filters;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages;

/// <summary>Gives a person a page, not a bare 400, when a form's antiforgery token no longer holds.</summary>
internal sealed class ExpiredFormFilter : IAlwaysRunResultFilter
{
    private const string Expired =
        "This form has expired, or came from another site, so nothing was recorded. "
        + "Open the form again, and send it from there.";

    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is not IAntiforgeryValidationFailedResult)
        {
            return;
        }

        // Signing in from one tab expires the sign-in form of every other.
        var request = context.HttpContext.Request;
        var isSecondSignIn = request.Path == "/sign-in" && context.HttpContext.User.FindCaller() is not null;
        context.Result = isSecondSignIn
            ? new LocalRedirectResult($"/sign-in{request.QueryString}")
            : LabPage.Refused(Refusal.Invalid("", Expired));
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}
