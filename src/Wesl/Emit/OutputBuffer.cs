using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using Wesl.Diagnostics;
using Wesl.Syntax;

namespace Wesl.Emit;

/// <summary>Where a stretch of the output came from. A copy maps character by character; anything else maps to one place.</summary>
internal readonly record struct OutputOrigin(int OutputStart, SyntaxTree? Tree, int SourceStart, bool IsCopy);

/// <summary>
/// The output as a list of spans of other strings, so that each character is copied once, into the form that is asked for.
/// It keeps tokens apart, minifies, and records origins if given a list for them.
/// </summary>
internal sealed class OutputBuffer(bool minify, List<OutputOrigin>? origins) : IDisposable
{
    private const int MostStretchesKept = 64 * 1024;

    [ThreadStatic]
    private static Stretch[]? t_idle;

    private Stretch[] _stretches = Interlocked.Exchange(ref t_idle, null) ?? new Stretch[1024];
    private int _count;
    private char _last;

    public int Length { get; private set; }

    /// <summary>Copies a span of a source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy(SyntaxTree tree, int start, int end)
    {
        if (start >= end)
            return;
        if (minify)
            CopyTokens(tree, start, end);
        else
            Append(tree.Text, start, end, tree, start, isCopy: true);
    }

    /// <summary>Writes text that stands for what is at <paramref name="source"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(string text, SyntaxTree tree, int source)
    {
        if (minify)
            WriteWithoutBlanks(text, tree, source);
        else if (text.Length > 0)
            Append(text, 0, text.Length, tree, source, isCopy: false);
    }

    /// <summary>Writes blanks or a comment of our own, unless minifying.</summary>
    public void Layout(string text)
    {
        if (!minify)
            Append(text, 0, text.Length, null, 0, isCopy: false);
    }

    public override string ToString() => string.Create(Length, this, static (chars, output) =>
    {
        foreach (ref readonly var stretch in output._stretches.AsSpan(0, output._count))
        {
            stretch.Span.CopyTo(chars);
            chars = chars[stretch.Span.Length..];
        }
    });

    public void WriteUtf8(IBufferWriter<byte> destination)
    {
        // Shaders are ASCII but for a few signs in comments, so one buffer of this size nearly always does.
        var bytes = destination.GetSpan(Length + (Length / 64));
        var written = 0;
        foreach (ref readonly var stretch in _stretches.AsSpan(0, _count))
        {
            Ascii.FromUtf16(stretch.Span, bytes[written..], out var plain);
            written += plain;
            for (var rest = stretch.Span[plain..]; !rest.IsEmpty;)
            {
                var status = Utf8.FromUtf16(rest, bytes[written..], out var read, out var more);
                written += more;
                if (status == OperationStatus.Done)
                    break;
                rest = rest[read..];
                destination.Advance(written);
                bytes = destination.GetSpan(Encoding.UTF8.GetByteCount(rest));
                written = 0;
            }
        }
        destination.Advance(written);
    }

    public void Dispose()
    {
        // The idle list must not keep sources alive.
        Array.Clear(_stretches, 0, _count);
        if (_stretches.Length <= MostStretchesKept)
            t_idle = _stretches;
    }

    /// <summary>Whether two characters from different tokens would be read as one token, or as a comment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool WouldJoin(char last, char next) => (last, next) switch
    {
        ('-', '-' or '>') or ('+', '+') or ('&', '&') or ('|', '|') or ('/', '/' or '*') or ('>', '=') => true,
        _ => Characters.IsWordLike(last) && Characters.IsWordLike(next),
    };

    private void CopyTokens(SyntaxTree tree, int start, int end)
    {
        for (var token = tree.TokenAt(start); token.Start < end; token = token.Next)
            Append(tree.Text, token.Start, token.End, tree, token.Start, isCopy: true);
    }

    private void WriteWithoutBlanks(string text, SyntaxTree tree, int source)
    {
        foreach (var part in text.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries))
            Append(part, 0, part.Length, tree, source, isCopy: false);
    }

    private void Append(string text, int start, int end, SyntaxTree? tree, int source, bool isCopy)
    {
        if (WouldJoin(_last, text[start]))
            Add(" ", 0, 1);
        origins?.Add(new OutputOrigin(Length, tree, source, isCopy));
        Add(text, start, end);
        _last = text[end - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(string text, int start, int end)
    {
        Length += end - start;
        if (Length >= Limits.OutputLength)
            throw new WeslException(DiagnosticBag.OutputTooLong);

        // Declarations that follow each other in their source are one copy.
        if (_count > 0 && _stretches[_count - 1].End == start && ReferenceEquals(_stretches[_count - 1].Text, text))
        {
            _stretches[_count - 1].End = end;
            return;
        }
        if (_count == _stretches.Length)
            Array.Resize(ref _stretches, _count * 2);
        _stretches[_count++] = new Stretch(text, start, end);
    }

    private record struct Stretch(string Text, int Start, int End)
    {
        public readonly ReadOnlySpan<char> Span => Text.AsSpan(Start, End - Start);
    }
}
