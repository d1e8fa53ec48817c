using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Wesl.Modules;

/// <summary>
/// The modules of a linker at one moment. A change makes a new set, and a link holds one set from start to end,
/// so it sees each path as one source however the linker changes meanwhile.
/// </summary>
internal sealed class ModuleSet
{
    private readonly ImmutableDictionary<string, Module> _registered;
    private readonly IModuleProvider[] _providers;
    private readonly ConcurrentDictionary<string, Module?>? _provided;

    private ModuleSet(ImmutableDictionary<string, Module> registered, IModuleProvider[] providers, ConcurrentDictionary<string, Module?>? provided) =>
        (_registered, _providers, _provided) = (registered, providers, provided);

    public static ModuleSet Empty { get; } = new(ImmutableDictionary<string, Module>.Empty, [], null);

    /// <summary>Stands for this set without keeping its modules alive.</summary>
    public object Version { get; } = new();

    public IReadOnlyList<IModuleProvider> Providers => _providers;

    public IEnumerable<string> RegisteredPaths => _registered.Keys;

    public bool IsRegistered(string path) => _registered.ContainsKey(path);

    public ModuleSet With(Module module) => new(_registered.SetItem(module.Path, module), _providers, _provided);

    public ModuleSet Without(string path) => new(_registered.Remove(path), _providers, _provided);

    public ModuleSet With(IModuleProvider provider) => new(_registered, [.. _providers, provider], Provided(entry => entry.Value is not null));

    /// <summary>Forgets what the providers said of one path, or of all.</summary>
    public ModuleSet Forgetting(string? path) => new(_registered, _providers, Provided(entry => path is not null && entry.Key != path));

    public Module? Find(string path)
    {
        if (_registered.TryGetValue(path, out var module))
            return module;
        return _provided?.GetOrAdd(path, Ask, _providers);
    }

    private static Module? Ask(string path, IModuleProvider[] providers)
    {
        foreach (var provider in providers)
        {
            try
            {
                if (provider.GetModule(path) is { } source)
                    return new Module(path, source, provider);
            }
            catch (WeslException broken)
            {
                return new Module(path, broken.Diagnostics);
            }
        }
        return null;
    }

    private ConcurrentDictionary<string, Module?> Provided(Func<KeyValuePair<string, Module?>, bool> keep) => new(_provided?.Where(keep) ?? []);
}
