using Consumer;

var atRunTime = EmbeddedShaders.CreateLinker().Link("package::sea").Wgsl;
System.Console.WriteLine(atRunTime == SeaShader.Wgsl ? atRunTime : "The two links differ.");
