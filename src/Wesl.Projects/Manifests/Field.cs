using Wesl.Diagnostics;
using Wesl.Projects.Files;

namespace Wesl.Projects.Manifests;

/// <summary>A value in a manifest, with the name and the place that an error about it gives.</summary>
/// <param name="source">The manifest.</param>
/// <param name="name">The dotted name from the top.</param>
/// <param name="key">The last part of that name.</param>
/// <param name="offset">Where the key, or the item of a list, starts.</param>
/// <param name="length">Its length.</param>
internal sealed class Field(ModuleSource source, string name, string key, int offset, int length)
{
    public string Key => key;

    /// <summary>A string, a boolean, a <see cref="Number"/>, a <see cref="Table"/>, a list of fields, or null for anything else.</summary>
    public object? Value { get; set; }

    public SourceLocation Location => TextFile.Locate(source, offset, length);

    public Field Child(string childKey, int childOffset, int childLength) =>
        new(source, name.Length == 0 ? childKey : $"{name}.{childKey}", childKey, childOffset, childLength);

    public Field Item(int itemOffset, int itemLength) => new(source, name, key, itemOffset, itemLength);

    public string AsString() => Value as string ?? throw Error("must be a string in quotes");

    public bool AsBoolean() => Value as bool? ?? throw Error("must be true or false");

    public List<Field> AsList() => Value as List<Field> ?? throw Error("must be a list, such as [\"a\", \"b\"]");

    public List<Field> AsTable() => (Value as Table)?.Fields ?? throw Error("must be a table");

    public string[] AsStrings() => [.. AsList().Select(item => item.AsString())];

    public string AsOneOf(params string[] choices) =>
        AsString() is var text && choices.Contains(text)
            ? text
            : throw Error($"is \"{text}\", but must be one of: {string.Join(", ", choices)}", Suggestions.DidYouMean(text, choices));

    /// <summary>A path or pattern that starts at the manifest's folder.</summary>
    public string AsRelativePath() => AsString().Replace('\\', '/') switch
    {
        ['/', ..] or [_, ':', ..] => throw Error("must be relative to wesl.toml, not absolute"),
        var path when path.Contains('\0') => throw Error("is not a path"),
        "" => ".",
        var path => path,
    };

    public Glob[] AsGlobs() => [.. AsList().Select(item => new Glob(item.AsRelativePath()))];

    public WeslException Error(string problem, string? fix = null, string code = ProjectCodes.InvalidManifest) =>
        ProjectCodes.Error(code, $"'{name}' {problem}", Location, fix);

    public WeslException Unknown(params string[] known) =>
        Error("is not a known field", Suggestions.DidYouMean(key, known) ?? $"the fields here are: {string.Join(", ", known)}");

    /// <summary>A number, spelt as WGSL spells it.</summary>
    public sealed record Number(string Text);

    /// <summary>Named fields, in the order written.</summary>
    public sealed class Table
    {
        private readonly Dictionary<string, Field> _byKey = [];

        public List<Field> Fields { get; } = [];

        public Field? this[string key] => _byKey.GetValueOrDefault(key);

        public Field Add(Field field)
        {
            Fields.Add(field);
            return _byKey[field.Key] = field;
        }
    }
}
