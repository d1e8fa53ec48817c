namespace Wesl.Types;

/// <summary>WebGPU's table of vertex formats.</summary>
internal static class VertexFormats
{
    private static readonly Row[] Rows = BuildRows();

    /// <summary>Every format as <c>@format</c> spells it, with <c>_</c> for <c>-</c>.</summary>
    public static IEnumerable<string> AttributeNames => Rows.Select(r => r.Name.Replace('-', '_'));

    /// <summary>The format as WebGPU spells it.</summary>
    public static string Name(AttributeFormat format) => Rows[(int)format].Name;

    public static int Size(AttributeFormat format) => Rows[(int)format].Size;

    /// <summary>What an attribute's offset must be a multiple of.</summary>
    public static int Align(AttributeFormat format) => Math.Min(4, Size(format));

    public static int Components(AttributeFormat format) => Rows[(int)format].Components;

    /// <summary>What the shader reads: <c>f32</c> (which also serves <c>f16</c>), <c>u32</c> or <c>i32</c>.</summary>
    public static ScalarKind Scalar(AttributeFormat format) => Rows[(int)format].Scalar;

    /// <summary>The format that <c>@format(<paramref name="word"/>)</c> names, or null.</summary>
    public static AttributeFormat? Parse(string word)
    {
        var name = word.Replace('_', '-');
        for (var i = 0; i < Rows.Length; i++)
        {
            if (Rows[i].Name == name)
                return (AttributeFormat)i;
        }
        return null;
    }

    /// <summary>Whether the format can feed an input of this scalar kind. The numbers of components need not agree.</summary>
    public static bool Fits(AttributeFormat format, ScalarKind scalar) =>
        Scalar(format) == (scalar == ScalarKind.F16 ? ScalarKind.F32 : scalar);

    /// <summary>The format of an input without <c>@format</c>, or null if no format can feed it.</summary>
    public static AttributeFormat? DefaultFor(ScalarKind scalar, int components) => scalar switch
    {
        ScalarKind.F32 => AttributeFormat.Float32 + (components - 1),
        ScalarKind.U32 => AttributeFormat.Uint32 + (components - 1),
        ScalarKind.I32 => AttributeFormat.Sint32 + (components - 1),
        ScalarKind.F16 => AttributeFormat.Float16 + Math.Min(components - 1, 2),
        _ => null,
    };

    /// <summary>The rows, in the order of <see cref="AttributeFormat"/>.</summary>
    private static Row[] BuildRows()
    {
        var rows = new List<Row>();
        for (var size = 1; size <= 2; size++)
        {
            Family("uint", size, ScalarKind.U32);
            Family("sint", size, ScalarKind.I32);
            Family("unorm", size, ScalarKind.F32);
            Family("snorm", size, ScalarKind.F32);
        }
        Family("float", 2, ScalarKind.F32);
        Family("float", 4, ScalarKind.F32);
        Family("uint", 4, ScalarKind.U32);
        Family("sint", 4, ScalarKind.I32);
        rows.Add(new("unorm10-10-10-2", 4, 4, ScalarKind.F32));
        rows.Add(new("unorm8x4-bgra", 4, 4, ScalarKind.F32));
        rows.Add(new("snorm10-10-10-2", 4, 4, ScalarKind.F32));
        return [.. rows];

        void Family(string name, int size, ScalarKind scalar)
        {
            for (var components = 1; components <= 4; components++)
            {
                if (components != 3 || size == 4)
                    rows.Add(new($"{name}{size * 8}{(components > 1 ? $"x{components}" : "")}", size * components, components, scalar));
            }
        }
    }

    private sealed record Row(string Name, int Size, int Components, ScalarKind Scalar);
}
