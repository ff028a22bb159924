using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Work.Monitoring;

/// <param name="Now">What this node's clock says, right or wrong.</param>
/// <param name="Doubts">Why Qmp doubts it, if it does.</param>
internal sealed record ClockView(DateTimeOffset Now, IReadOnlyList<string> Doubts);

/// <summary>Holds the machine's clock against the log.</summary>
internal interface IClockKeeper
{
    ClockView Look();

    /// <summary>Records the caller's word that the clock is right, and corrects all that is dated later.</summary>
    Task<Result<Receipt>> ConfirmAsync(Journal journal);
}
