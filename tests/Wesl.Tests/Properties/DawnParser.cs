using System.Runtime.InteropServices;
using System.Text;
using Silk.NET.WebGPU;
using Wesl.WebGPU;

namespace Wesl.Tests.Properties;

/// <summary>Asks Dawn about the syntax of any text, even one that would not link.</summary>
internal sealed unsafe class DawnParser : IDisposable
{
    /// <summary>Dawn reports this clash first among its checks, and only once the whole text has parsed.</summary>
    public const string Ending = "\nconst parsed_to_the_end = 1; const parsed_to_the_end = 1;";

    private readonly DawnDevice _device = DawnDevice.OpenForValidation();
    private readonly PfnErrorCallback _onError;
    private string _message = "";

    public DawnParser()
    {
        _onError = new((_, message, _) => _message = Marshal.PtrToStringUTF8((nint)message) ?? "");
        _device.Api.DeviceSetUncapturedErrorCallback(_device.Device, _onError, null);
    }

    /// <summary>The syntax errors in a text that ends with <see cref="Ending"/>, or null.</summary>
    public string? SyntaxError(string text)
    {
        _message = "";
        fixed (byte* code = Encoding.UTF8.GetBytes(text + "\0"))
        {
            var source = new ShaderModuleWGSLDescriptor(new(sType: SType.ShaderModuleWgslDescriptor), code);
            var descriptor = new ShaderModuleDescriptor(&source.Chain);
            _device.Api.ShaderModuleRelease(_device.Api.DeviceCreateShaderModule(_device.Device, &descriptor));
        }
        Assert.NotEmpty(_message);
        var errors = string.Join('\n', _message.Split('\n').Where(IsError));
        return errors.Contains("redeclaration of '", StringComparison.Ordinal) ? null : errors;
    }

    public void Dispose()
    {
        _device.Dispose();
        _onError.Dispose();
    }

    private static bool IsError(string line) => line.Contains(" error: ", StringComparison.Ordinal);
}
