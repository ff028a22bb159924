using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>Renders labelled fields, each with its value, its hint and its problem.</summary>
/// <remarks>
/// <c>with</c> takes further attributes, such as <c>new { autofocus = true, data_suggest = "x" }</c>.
/// </remarks>
internal class Fields(string scope, FormValues values, IReadOnlyList<Problem> problems)
{
    public FormValues Values => values;

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>The fields rendered so far, which show their own problems.</summary>
    protected HashSet<string> Rendered { get; } = [];

    public IHtmlContent Text(string name, string label, string? hint = null, object? with = null) =>
        Input("text", name, label, hint: hint, with: with);

    /// <summary>
    /// Typed as text, because a browser's number field drops what it cannot read instead of saying so.
    /// </summary>
    public IHtmlContent Number(
        string name,
        string label,
        string? unit = null,
        string? hint = null,
        object? with = null
    ) => Input("text", name, label, unit, hint, with, css: "number");

    public IHtmlContent Date(string name, string label, string? hint = null) => Input("date", name, label, hint: hint);

    public IHtmlContent Input(
        string type,
        string name,
        string label,
        string? unit = null,
        string? hint = null,
        object? with = null,
        string? css = null
    )
    {
        var input = InputOfType(type);
        input.Attributes["value"] = type is "password" or "file" ? "" : values[name];
        input.Attributes["autocomplete"] = "off";
        input.Attributes["class"] = css;
        var note = type == "file" && problems.Count > 0 ? $"Choose the file again. {hint}" : hint;
        return Field(input, name, unit is null ? label : $"{label} ({unit})", note, with);
    }

    /// <summary>A text field that offers values without insisting on them.</summary>
    public IHtmlContent Suggest(
        string name,
        string label,
        IEnumerable<Option> options,
        string? unit = null,
        string? hint = null
    )
    {
        var listId = $"{Id(name)}-list";
        var list = Options("datalist", options, selected: null);
        list.Attributes["id"] = listId;

        var input = Input("text", name, label, unit, hint, with: new { list = listId });
        return new HtmlContentBuilder().AppendHtml(input).AppendHtml(list);
    }

    public IHtmlContent Area(string name, string label, string? hint = null)
    {
        var area = new TagBuilder("textarea");
        area.Attributes["rows"] = "2";
        area.Attributes["autocomplete"] = "off";
        area.InnerHtml.Append(values[name]);
        return Field(area, name, label, hint, css: "field wide");
    }

    /// <param name="blank">The label of an empty choice, if there is one.</param>
    public IHtmlContent Select(
        string name,
        string label,
        IEnumerable<Option> options,
        string? blank = null,
        string? hint = null
    )
    {
        List<Option> all = blank is null ? [.. options] : [new("", blank), .. options];

        // A value from the URL or the record stays, though the list does not offer it.
        var current = values[name];
        if (current.Length > 0 && !all.Exists(option => IsSelected(option, current)))
        {
            all.Add(new(current, current));
        }

        return Field(Options("select", all, current), name, label, hint);
    }

    /// <param name="value">What a tick sends. Several boxes of one name make a list.</param>
    public IHtmlContent Check(string name, string label, string value = "true") =>
        Box(name, label, value, isTicked: values[name].Split('\n').Contains(value));

    public IHtmlContent Hidden(string name, object? value = null) =>
        new HtmlContentBuilder().AppendFormat(
            "<input type=\"hidden\" name=\"{0}\" value=\"{1}\">",
            name,
            value ?? values[name]
        );

    protected static IHtmlContent Box(string name, string label, string value, bool isTicked = false)
    {
        var box = InputOfType("checkbox");
        box.Attributes["name"] = name;
        box.Attributes["value"] = value;
        box.Attributes["autocomplete"] = "off";
        if (isTicked)
        {
            box.Attributes["checked"] = "";
        }

        return new HtmlContentBuilder()
            .AppendHtml("<label class=\"check\">")
            .AppendHtml(box)
            .AppendFormat("<span>{0}</span></label>", label);
    }

    protected virtual string? ProblemOf(string name) => ProblemWords.Beside(name, problems);

    private static TagBuilder InputOfType(string type)
    {
        var input = new TagBuilder("input") { TagRenderMode = TagRenderMode.SelfClosing };
        input.Attributes["type"] = type;
        return input;
    }

    private static bool IsSelected(Option option, string? selected) =>
        option.Value.Equals(selected, StringComparison.OrdinalIgnoreCase);

    private static TagBuilder Options(string tag, IEnumerable<Option> options, string? selected)
    {
        var list = new TagBuilder(tag);
        foreach (var option in options)
        {
            var format = IsSelected(option, selected)
                ? "<option value=\"{0}\" selected>{1}</option>"
                : "<option value=\"{0}\">{1}</option>";
            list.InnerHtml.AppendFormat(format, option.Value, option.Label);
        }

        return list;
    }

    private static void RemoveEmptyAttributes(TagBuilder control)
    {
        var empty = control.Attributes.Where(each => each.Key != "value" && string.IsNullOrEmpty(each.Value)).ToList();
        foreach (var attribute in empty)
        {
            control.Attributes.Remove(attribute.Key);
        }
    }

    private string Id(string name)
    {
        // The sanitiser would replace a first character that is no letter, so it is lent one.
        var sanitised = TagBuilder.CreateSanitizedId($"f{name}", "-")[1..];
        return $"{scope}-{sanitised}";
    }

    private HtmlContentBuilder Field(
        TagBuilder control,
        string name,
        string label,
        string? hint,
        object? with = null,
        string css = "field"
    )
    {
        var id = Id(name);
        var problem = ProblemOf(name);
        var note = problem ?? hint;
        Rendered.Add(name);

        control.Attributes["id"] = id;
        control.Attributes["name"] = name;
        control.Attributes["aria-invalid"] = problem is null ? null : "true";
        control.Attributes["aria-describedby"] = note is null ? null : $"{id}-note";
        control.MergeAttributes(HtmlHelper.AnonymousObjectToHtmlAttributes(with), replaceExisting: true);
        RemoveEmptyAttributes(control);

        var html = new HtmlContentBuilder();
        html.AppendFormat("<div class=\"{0}\"><label for=\"{1}\">{2}</label>", css, id, label);
        html.AppendHtml(control);
        if (note is not null)
        {
            var noteClass = problem is null ? "hint" : "problem";
            html.AppendFormat("<p id=\"{0}-note\" class=\"{1}\">{2}</p>", id, noteClass, note);
        }

        html.AppendHtml("</div>");
        return html;
    }
}
