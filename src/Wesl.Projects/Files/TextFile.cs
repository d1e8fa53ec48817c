using System.Buffers;

namespace Wesl.Projects.Files;

/// <summary>Reads text, and refuses what cannot be a source before it fills memory.</summary>
internal static class TextFile
{
    // Each of the UTF-16 units that the linker takes is at most three bytes, and they may follow a byte-order mark.
    public const int MostBytes = (Limits.SourceLength * 3) + 3;

    // Nearly every file fits this, so they share one buffer.
    private const int UsualBytes = 64 * 1024;

    public static ModuleSource Read(string file)
    {
        var name = Paths.Display(file);
        try
        {
            using var stream = Sharing.Patiently(() =>
                new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0));
            return Read(stream, name);
        }
        catch (Exception exception) when (Paths.IsFileError(exception))
        {
            throw Unreadable(file, Paths.Reason(exception));
        }
    }

    public static ModuleSource Read(Stream stream, string name)
    {
        var expected = stream.CanSeek ? stream.Length : 0;
        if (expected > MostBytes)
            throw TooLarge(name);

        // Pipes have no length and files may grow, so the spare byte is what shows the end.
        var bytes = ArrayPool<byte>.Shared.Rent((int)Math.Max(expected + 1, UsualBytes));
        var length = 0;
        for (int read; (read = stream.Read(bytes, length, bytes.Length - length)) > 0;)
        {
            length += read;
            if (length > MostBytes)
                throw TooLarge(name);
            if (length == bytes.Length)
                Array.Resize(ref bytes, Math.Min(length * 2, MostBytes + 1));
        }

        var source = ModuleSource.FromBytes(bytes.AsSpan(0, length), name);
        if (bytes.Length == UsualBytes)
            ArrayPool<byte>.Shared.Return(bytes);
        if (source.Text.IndexOf('\0') is var zero and >= 0)
        {
            throw ProjectCodes.Error(ProjectCodes.BinaryFile, "this is a binary file, not text: it holds a zero byte",
                Locate(source, zero) with { LineText = "" }, "save it as UTF-8, or as UTF-16 with a byte-order mark");
        }
        return source;
    }

    public static WeslException Unreadable(string path, string reason) =>
        ProjectCodes.Error(ProjectCodes.UnreadableFile, $"cannot read '{Paths.Display(path)}': {reason}");

    /// <summary>The line and column of an offset in a manifest or a bundle.</summary>
    public static SourceLocation Locate(ModuleSource source, int offset, int length = 1)
    {
        var text = source.Text;
        offset = Math.Clamp(offset, 0, text.Length);
        int line = 1, start = 0;
        for (var i = 0; i < offset; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
                (line, start) = (line + 1, i + 1);
        }
        var width = text.AsSpan(start).IndexOfAny('\r', '\n');
        var lineText = width < 0 ? text[start..] : text.Substring(start, width);
        var column = offset - start;
        return new(source.FileName ?? "", line, column + 1, Math.Clamp(length, 1, Math.Max(1, lineText.Length - column)), lineText);
    }

    private static WeslException TooLarge(string name) =>
        ProjectCodes.Error(ProjectCodes.FileTooLarge, "this file is too large: a source may have 8,000,000 characters", new(name, 1, 1));
}
