using System.Runtime.InteropServices;
using System.Text;

namespace Wesl.WebGPU.Dawn;

/// <summary>Dawn's string: UTF-8 with a length, or null-terminated when the length is the largest there is.</summary>
internal readonly unsafe struct StringView(byte* terminated)
{
    private readonly byte* data = terminated;
    private readonly nuint length = nuint.MaxValue;

    public static implicit operator StringView(byte* terminated) => new(terminated);

    public override string ToString() =>
        data is null ? "" : length == nuint.MaxValue ? Marshal.PtrToStringUTF8((nint)data)! : Encoding.UTF8.GetString(data, (int)length);
}
