namespace Wesl.WebGPU;

/// <summary>Finds Silk.NET's enum members by the names that WebGPU and Dawn give them.</summary>
internal static class EnumNames<T> where T : unmanaged, Enum
{
    private static readonly Dictionary<string, T> Members = Enum.GetNames<T>()
        .DistinctBy(Normalize)
        .ToDictionary(Normalize, Enum.Parse<T>);

    /// <summary>Accepts any of <c>2d-array</c>, <c>2DArray</c> and <c>Dimension2DArray</c>.</summary>
    public static bool TryFind(string name, out T value) => Members.TryGetValue(Normalize(name), out value);

    public static string Normalize(string name) =>
        string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant().Replace("DIMENSION", "", StringComparison.Ordinal);
}
