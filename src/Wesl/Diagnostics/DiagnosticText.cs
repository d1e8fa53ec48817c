using System.Text;

namespace Wesl.Diagnostics;

/// <summary>Renders a diagnostic for people.</summary>
internal sealed class DiagnosticText(bool color)
{
    private const int ContextBefore = 100;
    private const int ContextAfter = 60;
    private const string Red = "1;31", Yellow = "1;33", Cyan = "1;36", Green = "1;32", Bold = "1";

    private readonly StringBuilder _text = new();

    public static string Render(Diagnostic diagnostic, bool color)
    {
        var writer = new DiagnosticText(color);
        var (label, tint) = diagnostic.Severity == DiagnosticSeverity.Error ? ("error", Red) : ("warning", Yellow);
        writer.Entry($"{label}[{diagnostic.Code}]", tint, diagnostic.Message, diagnostic.Location);
        foreach (var note in diagnostic.Notes)
            writer.Entry("note", Cyan, note.Message, note.Location);
        if (diagnostic.Fix is not null)
            writer.Entry("help", Green, diagnostic.Fix, null);
        return writer._text.ToString(0, writer._text.Length - 1);
    }

    private void Entry(string label, string tint, string message, SourceLocation? location)
    {
        if (location is null && _text.Length > 0)
            _text.Append("  ");
        if (location is not null)
            Paint($"{location}: ", Bold);
        Paint(label, tint);
        _text.Append(": ");
        AppendPrintable(message);
        _text.Append('\n');
        if (location is { LineText.Length: > 0 })
            Excerpt(location, tint);
    }

    // Generated shaders have lines of a megabyte, so only the neighbourhood of the place is shown.
    private void Excerpt(SourceLocation location, string tint)
    {
        var line = location.LineText;
        var caret = Math.Clamp(location.Column - 1, 0, line.Length);
        var from = Math.Max(0, caret - ContextBefore);
        var to = Math.Min(line.Length, Math.Max(caret + ContextAfter, from + ContextBefore + ContextAfter));
        var lead = from > 0 ? "…" : "";
        var gutter = $"{location.Line,5} | ";

        _text.Append(gutter).Append(lead);
        AppendPrintable(line.AsSpan(from, to - from));
        _text.Append(to < line.Length ? "…\n" : "\n").Append(' ', gutter.Length - 2).Append("| ").Append(' ', lead.Length);
        foreach (var c in line.AsSpan(from, caret - from))
        {
            if (!char.IsLowSurrogate(c))
                _text.Append(c == '\t' ? '\t' : ' ');
        }
        Paint(new string('^', Math.Clamp(location.Length, 1, Math.Max(1, to - caret))), tint);
        _text.Append('\n');
    }

    private void Paint(string text, string tint)
    {
        if (color)
            _text.Append("\e[").Append(tint).Append('m');
        AppendPrintable(text);
        if (color)
            _text.Append("\e[0m");
    }

    // A shader's text must not drive the terminal or start a line of its own in a log.
    private void AppendPrintable(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
            _text.Append((char.IsControl(c) && c != '\t') || c is '\u2028' or '\u2029' ? '\uFFFD' : c);
    }
}
