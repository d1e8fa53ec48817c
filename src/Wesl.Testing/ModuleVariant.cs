namespace Wesl.Testing;

/// <summary>One module under one combination of conditions: a test case that a library should link and compile.</summary>
public sealed class ModuleVariant
{
    private readonly Linker _linker;
    private readonly string[] _switchedOn;

    private ModuleVariant(Linker linker, string module, LinkOptions options, string[] switchedOn) =>
        (_linker, Module, Options, _switchedOn) = (linker, module, options, switchedOn);

    /// <summary>The module's path.</summary>
    public string Module { get; }

    /// <summary>The options that were given, with a value for every condition.</summary>
    public LinkOptions Options { get; }

    /// <summary>Every module in every combination of the conditions in it and in the modules that it reaches.</summary>
    /// <param name="linker">Has the modules.</param>
    /// <param name="modules">Their paths. Null means all that were added with <c>AddModule</c>.</param>
    /// <param name="options">The rest of each link's options. A condition that is set here keeps its value.</param>
    /// <param name="cap">
    /// The most variants of one module. They are taken in this order: all conditions off, all on, each one on, each one off,
    /// and then the others.
    /// </param>
    public static IReadOnlyList<ModuleVariant> All(
        Linker linker, IEnumerable<string>? modules = null, LinkOptions? options = null, int cap = 64)
    {
        ArgumentNullException.ThrowIfNull(linker);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cap);
        return [.. WgslTestPackage.UsersModules(linker, modules).SelectMany(module => Of(linker, module, options ?? new(), cap))];
    }

    /// <summary>Links the module as the root, which keeps all its declarations.</summary>
    /// <exception cref="WeslException">It has errors under these conditions.</exception>
    public LinkedShader Link() => _linker.Link(Module, Options);

    /// <summary>The module, and the conditions that this variant switches on.</summary>
    public override string ToString() => _switchedOn is [] ? Module : $"{Module} [{string.Join(", ", _switchedOn)}]";

    // Switching a condition on may reach more modules, and so more conditions.
    private static List<ModuleVariant> Of(Linker linker, string module, LinkOptions options, int cap)
    {
        SortedSet<string> names = new(StringComparer.Ordinal);
        HashSet<string> read = [];
        Read(module);
        while (true)
        {
            var known = names.ToArray();
            var variants = Combinations(known).DistinctBy(on => string.Join(' ', on)).Take(cap).Select(on => Variant(known, on)).ToList();
            foreach (var variant in variants)
            {
                if (linker.TryLink(module, variant.Options with { Strict = false }, out var shader, out _))
                    shader.Modules.ToList().ForEach(Read);
            }
            if (names.Count == known.Length)
                return variants;
        }

        void Read(string path)
        {
            if (read.Add(path))
                names.UnionWith(linker.Parse(path)?.Guards.Names.Except(options.Conditions.Keys) ?? []);
        }

        ModuleVariant Variant(string[] all, string[] on)
        {
            var conditions = options.Conditions.Concat(all.ToDictionary(name => name, name => on.Contains(name)));
            return new(linker, module, options with { Conditions = conditions.ToDictionary() }, on);
        }
    }

    private static IEnumerable<string[]> Combinations(string[] names)
    {
        yield return [];
        yield return names;
        foreach (var name in names)
            yield return [name];
        foreach (var name in names)
            yield return [.. names.Where(other => other != name)];
        for (var bits = 0L; bits < 1L << Math.Min(names.Length, 62); bits++)
            yield return [.. names.Where((_, i) => i < 62 && ((bits >> i) & 1) == 1)];
    }
}
