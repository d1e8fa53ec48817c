using System.Runtime.InteropServices;
using System.Text;

namespace Wesl.WebGPU.Dawn;

/// <summary>Dawn's string: UTF-8 with a length, or null-terminated when the length is the largest there is.</summary>
internal readonly unsafe struct StringView(byte* terminated)
{
    private readonly byte* _data = terminated;
    private readonly nuint _length = nuint.MaxValue;

    public static implicit operator StringView(byte* terminated) => new(terminated);

    public override string ToString() =>
        _data is null
            ? ""
            : _length == nuint.MaxValue ? Marshal.PtrToStringUTF8((nint)_data)! : Encoding.UTF8.GetString(_data, (int)_length);
}
