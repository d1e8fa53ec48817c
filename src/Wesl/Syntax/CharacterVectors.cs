using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Wesl.Syntax;

/// <summary>
/// Reads sixteen characters at a time, as bytes. Most names are shorter than that, and then one vector, the name's key, is all of it.
/// </summary>
internal static class CharacterVectors
{
    public const int Width = 16;

    /// <summary>As many characters as a mask has bits.</summary>
    public const int Block = 64;

    /// <summary>The first <see cref="Width"/> characters. One that is not ASCII becomes 0x80.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Load(ReadOnlySpan<char> text)
    {
        var chars = MemoryMarshal.Cast<char, ushort>(text[..Width]);
        var most = Vector128.Create((ushort)0x80);
        return Vector128.Narrow(Vector128.Min(Vector128.Create(chars), most), Vector128.Min(Vector128.Create(chars[8..]), most));
    }

    /// <summary>How many of the bytes at the start are letters, digits or underscores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NameLength(Vector128<byte> bytes) => BitOperations.TrailingZeroCount(~NameParts(bytes));

    /// <summary>The first bytes, and then zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> KeyOf(Vector128<byte> bytes, int length)
    {
        var positions = Vector128.Create((sbyte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        return bytes & Vector128.LessThan(positions, Vector128.Create((sbyte)length)).AsByte();
    }

    /// <summary>The key of a name, or zero if it is too long or is not ASCII.</summary>
    public static Vector128<byte> KeyOf(ReadOnlySpan<char> name)
    {
        if (name.Length >= Width)
            return default;
        Span<char> padded = stackalloc char[Width];
        name.CopyTo(padded);
        var bytes = Load(padded);
        return NameLength(bytes) == name.Length ? bytes : default;
    }

    /// <summary>A bit for each character of the first block that is no common blank, and does not go on with an ASCII name.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong TokenStarts(ReadOnlySpan<char> text)
    {
        if (text.Length < Block)
            return LastTokenStarts(text);
        ulong names = 0, blanks = 0;
        for (var at = 0; at < Block; at += Width)
        {
            var bytes = Load(text.Slice(at, Width));
            var isBlank = Vector128.Equals(bytes, Vector128.Create((byte)' ')) | Vector128.Equals(bytes, Vector128.Create((byte)'\n'));
            blanks |= (ulong)isBlank.ExtractMostSignificantBits() << at;
            names |= (ulong)NameParts(bytes) << at;
        }
        return ~(blanks | (names & names << 1));
    }

    private static ulong LastTokenStarts(ReadOnlySpan<char> text)
    {
        Span<char> padded = stackalloc char[Block];
        padded.Fill(' ');
        text.CopyTo(padded);
        return TokenStarts(padded);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NameParts(Vector128<byte> bytes)
    {
        var fromA = (bytes | Vector128.Create((byte)0x20)) - Vector128.Create((byte)'a');
        var isPart = Vector128.LessThan(fromA, Vector128.Create((byte)26))
            | Vector128.LessThan(bytes - Vector128.Create((byte)'0'), Vector128.Create((byte)10))
            | Vector128.Equals(bytes, Vector128.Create((byte)'_'));
        return isPart.ExtractMostSignificantBits();
    }
}
