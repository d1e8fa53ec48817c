namespace Wesl;

/// <summary>A place in an author's source.</summary>
/// <param name="File">The source's name: its file, or its module path if it has no file.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1, in UTF-16 code units.</param>
/// <param name="Length">How much of that line is meant, in UTF-16 code units.</param>
/// <param name="LineText">The whole line, without its line break. Empty if it is not known.</param>
public sealed record SourceLocation(string File, int Line, int Column, int Length = 1, string LineText = "")
{
    /// <summary>The place as <c>file:line:column</c>.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";
}
