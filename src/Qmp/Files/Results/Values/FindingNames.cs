using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Qmp.Files.Sheets;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Files.Results;

/// <summary>
/// Turns what a lab writes about its failed units into one technology's mechanisms, discounts and pending analyses.
/// </summary>
internal sealed partial class FindingNames
{
    private const int LongestPart = 200;

    private static readonly FrozenDictionary<string, string> Synonyms = CellText.Table(
        (
            Finding.Pending,
            "tbd fapending pendingfa analysispending pendinganalysis inanalysis underanalysis infa fainprogress "
                + "inprogress open awaitingfa underinvestigation"
        ),
        (MechanismCatalogue.Unknown, "unk undetermined inconclusive causeunknown unknowncause"),
        ("eos", "electricaloverstress overstress eosdamage eipd eosesd esdeos"),
        ("esd", "electrostaticdischarge esddamage"),
        ("handling", "handlingdamage mishandling mishandled"),
        ("test-error", "testererror testerfault"),
        ("retest-pass", "retestok retestpassed passedretest passedonretest passonretest rtok"),
        ("oxide-defect", "gateoxidedefect oxidepinhole"),
        ("intrinsic-oxide", "tddb oxidewearout"),
        ("silicon-defect", "sidefect crystaldefect"),
        ("mask-defect", "photoresist photoresistdefect"),
        ("electromigration-line", "lineelectromigration emline"),
        ("electromigration-via", "viaelectromigration emvia"),
        ("contamination", "ioniccontamination mobileion"),
        ("intermetallic", "intermetallicgrowth purpleplague")
    );

    private static readonly FrozenDictionary<string, string> PackageSynonyms = CellText.Table(
        ("delamination", "delam delaminated packagedelamination"),
        ("bond-lift", "liftedbond balllift liftedball ballbondlift liftedballbond stitchlift wirebondlift"),
        ("bond-cratering", "cratering padcratering"),
        ("wire-break", "brokenwire heelcrack heelbreak neckbreak"),
        ("package-crack", "crackedpackage packagecracking popcorn popcorning popcorncrack"),
        ("die-crack", "crackeddie diecracking"),
        ("solder-fatigue", "solderjointfatigue solderjointcrack soldercrack")
    );

    private readonly List<string> known;
    private readonly List<string> ofPackages;
    private readonly Dictionary<string, string> byKey = [];

    /// <param name="isOfPackage">Whether the stress is of packages, and so takes package findings too.</param>
    public FindingNames(IReadOnlyList<string> mechanisms, IReadOnlyDictionary<string, string> aliases, bool isOfPackage)
    {
        known = [.. mechanisms, .. Finding.Discounts, Finding.Pending];
        ofPackages = isOfPackage ? [.. PackageFindings.All.Except(mechanisms)] : [];
        known.ForEach(name => byKey[CellText.Key(name)] = name);
        foreach (var (alias, name) in aliases)
        {
            if (One(name) is { } meant)
            {
                byKey[CellText.Key(Footnotes.Without(alias))] = meant;
            }
        }
    }

    private static FindingNames Usual =>
        field ??= new(TechnologyModel.Usual.FailureMechanisms(), new Dictionary<string, string>(), isOfPackage: false);

    /// <summary>
    /// Whether the text names mechanisms or discounts that every technology knows, with or without counts.
    /// </summary>
    public static bool AreUsual(string text) =>
        !CellText.IsNothing(text) && Usual.Read(text, 1).Refusal?.Problems[0] is not Asked;

    /// <summary>The package finding that a text names, on whatever stress.</summary>
    public static string? PackageFindingIn(string text)
    {
        var key = CellText.Key(Footnotes.Without(text)).TrimEnd('s');
        return PackageFindings.All.FirstOrDefault(name => CellText.Key(name) == key)
            ?? PackageSynonyms.GetValueOrDefault(key);
    }

    /// <summary>False where the technology has a mechanism of that name.</summary>
    public bool IsPackageFinding(string finding) => ofPackages.Contains(finding);

    /// <summary>A finding for each of the <paramref name="failed"/> units.</summary>
    public Result<string[]> Read(string text, int failed)
    {
        if (!text.Contains('|') && One(text) is { } forAll)
        {
            return Enumerable.Repeat(forAll, failed).ToArray();
        }

        List<string> findings = [];
        foreach (var part in PartsOf(text))
        {
            var counted = One(part) is null && part.Length <= LongestPart ? Counted().Match(part.Trim()) : Match.Empty;
            var name = counted.Success ? counted.Groups["name"].Value : part.Trim();
            if (One(name) is not { } finding)
            {
                return Unknown(name).AsRefusal();
            }

            var units = counted.Success && findings.Count <= failed ? int.Parse(counted.Groups["count"].Value) : 1;
            findings.AddRange(Enumerable.Repeat(finding, units));
        }

        if (findings.Count == failed)
        {
            return findings.ToArray();
        }

        var problem = $"{CellText.Quoted(text)} names {findings.Count} mechanisms, but {failed} failed.";
        return Refusal.Invalid("", $"{problem} Give one name for all, or one for each unit, joined by |.");
    }

    private static string[] PartsOf(string text) =>
        text.Contains('|')
            ? text.Split('|')
            : CellText.Fold(text).Split([';', ',', '+', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static string Label(string finding)
    {
        if (finding == Finding.Pending)
        {
            return "not yet analysed";
        }

        var words = finding is "eos" or "esd" ? finding.ToUpperInvariant() : finding.Replace('-', ' ');
        return Finding.IsDiscount(finding) ? $"{words}, which is not counted" : words;
    }

    private Question Unknown(string name)
    {
        var doubt = PackageFindingIn(name) is null
            ? "is not a known mechanism"
            : "is a package finding, and on operating life a failure needs a mechanism to count in a FIT";
        return new(
            $"{CellText.Quoted(name)} {doubt}. Which of the technology's is it?",
            [.. ofPackages.Concat(known).Select(finding => Choice.ForName(Label(finding), name, finding))]
        );
    }

    private string? One(string text)
    {
        if (CellText.IsNothing(text.Trim()) || text == "?")
        {
            return Finding.Pending;
        }

        if (known.Contains(text))
        {
            return text;
        }

        var key = CellText.Key(Footnotes.Without(text));
        var name = byKey.GetValueOrDefault(key)
            ?? Synonyms.GetValueOrDefault(key)
            ?? byKey.GetValueOrDefault(key.TrimEnd('s'));

        // Last, so that the technology's own names and the lab's aliases keep their meaning.
        name ??= ofPackages.Count > 0 ? PackageFindingIn(text) : null;
        return name is not null && (known.Contains(name) || ofPackages.Contains(name)) ? name : null;
    }

    [GeneratedRegex(
        @"^(?<count>[0-9]{1,4}) ?[x ] ?(?<name>.+)\z"
            + @"|^(?<name>.+?) ?(?:\bx ?(?<count>[0-9]{1,4})|\(x?(?<count>[0-9]{1,4})x?\))\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Counted();
}
