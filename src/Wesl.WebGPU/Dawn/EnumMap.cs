using System.Runtime.CompilerServices;

namespace Wesl.WebGPU.Dawn;

/// <summary>Pairs the members of one of Silk.NET's enums with Dawn's by name.</summary>
internal sealed class EnumMap<T> where T : unmanaged, Enum
{
    // Marks a member that only Dawn has. Such a value has no name in Silk.NET, but passes through its structs.
    private const uint DawnOnly = 0x4000_0000;

    // In none of Dawn's enums, so that Dawn reports a validation error.
    private const uint Invalid = 0x7FFF_FFFE;

    private readonly Dictionary<uint, uint> _toDawn = [];
    private readonly Dictionary<uint, uint> _fromDawn = [];

    public EnumMap(uint first, string members)
    {
        Names = members.Split(' ').Select((name, index) => (name, value: first + (uint)index)).ToDictionary(m => m.value, m => m.name);
        var hasNotUsed = Names.ContainsValue("BindingNotUsed");
        foreach (var (value, name) in Names)
        {
            // Silk.NET says "Undefined" for the kinds of binding that an entry is not. Dawn's "Undefined" asks for a default.
            var silkName = !hasNotUsed ? name : name switch { "BindingNotUsed" => "Undefined", "Undefined" => "Default", _ => name };
            var silk = EnumNames<T>.TryFind(silkName, out var member) ? Unsafe.BitCast<T, uint>(member) : DawnOnly | value;
            (_toDawn[silk], _fromDawn[value]) = (value, silk);
        }
    }

    /// <summary>Dawn's names, by value.</summary>
    public Dictionary<uint, string> Names { get; }

    public uint this[T value] => _toDawn.GetValueOrDefault(Unsafe.BitCast<T, uint>(value), Invalid);

    public T FromDawn(uint value) => Unsafe.BitCast<uint, T>(_fromDawn.GetValueOrDefault(value, DawnOnly | value));

    /// <summary>The value for a name in WebGPU's spelling, whether or not Silk.NET has it.</summary>
    public T? Find(string name) => Names
        .Where(member => EnumNames<T>.Normalize(member.Value) == EnumNames<T>.Normalize(name))
        .Select(member => (T?)FromDawn(member.Key))
        .FirstOrDefault();
}
