using System;
using System.Runtime.CompilerServices;
using Wesl;
using Wesl.Projects;

var linker = new Linker();
linker.AddProvider(Stdlib.Modules);
linker.AddProvider(Acme.Waves.WavesShaders.Modules);
var fromPackages = linker.LinkSource("""
    @vertex fn sea(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return waves::ripple(i); }
    """);
var fromFiles = ShaderProject.Open(args[0]).LinkFile(args[0]);

Console.Write(RuntimeFeature.IsDynamicCodeSupported ? "jit" : "native");
Console.WriteLine($" {fromPackages.Reflection.EntryPoints[0].Name} {fromFiles.Reflection.Resources[0].Name}");
