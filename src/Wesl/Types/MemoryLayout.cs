using System.Numerics;

namespace Wesl.Types;

/// <summary>WGSL's rules for size and alignment. A runtime-sized array counts as one element.</summary>
internal readonly record struct MemoryLayout(int Size, int Align)
{
    /// <summary>The most bytes that a type may take.</summary>
    public const int MaxSize = int.MaxValue;

    /// <summary>The bytes from one array element of this type to the next.</summary>
    public int Stride => Checked(RoundUp(Size, Align));

    // Abstract types are never in memory. They are measured as they would be once concrete, so that the same limit holds.
    public static MemoryLayout Scalar(ScalarKind kind) => new(kind.Concrete().Size(), kind.Concrete().Size());

    public static MemoryLayout Vector(ScalarKind kind, int count) =>
        new(Scalar(kind).Size * count, Scalar(kind).Size * (count == 2 ? 2 : 4));

    /// <summary>An array, or a matrix as an array of its columns.</summary>
    public static MemoryLayout Array(MemoryLayout element, int count) => new(Checked((long)element.Stride * count), element.Align);

    /// <summary>A struct. Fills in <paramref name="offsets"/>.</summary>
    public static MemoryLayout Struct(ReadOnlySpan<WgslMember> members, Span<int> offsets)
    {
        var (end, structAlign) = (0L, 1);
        for (var i = 0; i < members.Length; i++)
        {
            var (name, type, align, size) = members[i];
            if (align is { } given && !BitOperations.IsPow2(given))
                throw new EvaluationException($"the @align of '{name}' must be a positive power of 2");
            if (size < type.Layout.Size)
                throw new EvaluationException($"the @size of '{name}' is less than the {type.Layout.Size} bytes of {type}");
            offsets[i] = Checked(RoundUp(end, align ?? type.Layout.Align));
            end = (long)offsets[i] + (size ?? type.Layout.Size);
            structAlign = Math.Max(structAlign, align ?? type.Layout.Align);
        }
        return new(Checked(RoundUp(end, structAlign)), structAlign);
    }

    public static long RoundUp(long size, int align) => align <= 1 ? size : (size + align - 1) / align * align;

    private static int Checked(long size) =>
        size <= MaxSize ? (int)size : throw new EvaluationException("this type takes 2 GiB or more", isLimit: true);
}
